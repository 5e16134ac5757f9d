import joblib

from . import UPLOAD

joblib.load(UPLOAD)  # finding: unsafe-deserialization
