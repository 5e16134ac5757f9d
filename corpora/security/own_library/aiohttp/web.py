from .errors import HTTPFound
from .messages import Request

__all__ = ["HTTPFound", "Request"]
