import numpy

from . import UPLOAD

numpy.load(UPLOAD)
numpy.load(UPLOAD, allow_pickle=True)  # finding: unsafe-deserialization
