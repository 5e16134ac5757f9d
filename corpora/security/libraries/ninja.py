import os

from ninja import NinjaAPI

api = NinjaAPI()


@api.get("/find")
def find(request, term: str, size: int):
    os.system(f"find {size} {request.user}")
    os.system(term)  # finding: command-injection
