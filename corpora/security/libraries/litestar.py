from litestar import MediaType, get
from litestar.response import Redirect


@get("/hello", media_type=MediaType.HTML)
async def hello(name: str, size: int) -> str:
    Redirect(f"{size}")
    Redirect(name)  # finding: open-redirect
    return name  # finding: xss
