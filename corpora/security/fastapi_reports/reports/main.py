import os
from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, BackgroundTasks, Depends, Query, Request, UploadFile
from fastapi.responses import FileResponse, HTMLResponse, RedirectResponse

from .schemas import Export, Format
from .services import CurrentUser, Printer, archive, http_client, ordering

router = APIRouter()


@router.get("/reports/{number}")
def report(number: int, key: UUID, format: Format, user: CurrentUser, name: str | None = None):
    FileResponse(f"{user.home}/{number}-{key}.{format.value}")
    return FileResponse(f"/srv/{name}")  # finding: path-traversal


@router.get("/tagged")
def tagged(
    tags: Annotated[list[str], Query()],
    sizes: list[int] = Query(),
    code: str = Query(pattern="^[a-z]+$"),
    order=Depends(ordering),
):
    os.system(f"report {sizes[0]} {code}")
    os.system(f"report {tags[0]}")  # finding: command-injection
    os.system(f"report --order {order}")  # finding: command-injection
    return tags[0]


@router.post("/exports")
async def export(export: Export, tasks: BackgroundTasks, printer: Printer = Depends()):
    os.system(f"export -n {export.copies} -f {export.format} -p {export.paper} {export.code} {export.language}")
    printer.print(export.heading())
    tasks.add_task(archive, export.title)
    return export


class Paging:
    def __init__(self, order: str = "id", page: int = 1):
        self.order = order
        self.page = page


@router.get("/pages")
def pages(paging: Annotated[Paging, Depends()]):
    os.system(f"report --page {paging.page}")
    os.system(f"report --order {paging.order}")  # finding: command-injection


@router.get("/preview", response_class=HTMLResponse)
async def preview(title: str):
    return f"<h1>{title}</h1>"  # finding: xss


@router.post("/hooks")
async def hook(request: Request, client=Depends(http_client)):
    body = await request.json()
    await client.get(body["callback"])  # finding: ssrf
    return RedirectResponse(request.query_params["next"])  # finding: open-redirect


@router.post("/uploads")
async def upload(file: UploadFile):
    with open(f"/srv/{file.filename}", "wb") as target:  # finding: path-traversal
        target.write(await file.read())
