from .errors import HTTPFound
from .messages import Request


def leave(asked: Request):
    raise HTTPFound(asked.query["next"])  # finding: open-redirect
