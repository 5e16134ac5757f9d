import torch

from . import UPLOAD

torch.load(UPLOAD)  # finding: unsafe-deserialization
torch.load(UPLOAD, weights_only=True)
