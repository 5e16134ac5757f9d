from starlette.responses import RedirectResponse, Response, StreamingResponse
from starlette.routing import Route


async def page(asked):
    RedirectResponse(asked.url.path)
    Response(asked.query_params["a"])
    Response(f"{asked.url}", media_type="text/html")  # finding: xss
    return StreamingResponse(iter([asked.path_params["a"]]), media_type="text/html")  # finding: xss


async def strip_slash(request, call_next):
    return RedirectResponse(request.url.path.rstrip("/"))  # finding: open-redirect


routes = [Route("/pages/{a}", page)]
