import yaml

from . import TEXT

yaml.full_load_all(TEXT)  # finding: unsafe-deserialization
yaml.load(TEXT, yaml.CSafeLoader)
eval(yaml.safe_load(TEXT)["sum"])  # finding: code-injection
