from ruamel.yaml import YAML

from . import TEXT

YAML().load(TEXT)
YAML(typ="unsafe").load(TEXT)  # finding: unsafe-deserialization
