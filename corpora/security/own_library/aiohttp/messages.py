class Request:
    query: dict
