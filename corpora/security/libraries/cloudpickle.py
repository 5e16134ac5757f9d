import cloudpickle

from . import UPLOAD

cloudpickle.load(UPLOAD)  # finding: unsafe-deserialization
