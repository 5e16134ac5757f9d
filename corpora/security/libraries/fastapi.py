import os
from typing import Annotated

from fastapi import APIRouter, Depends, Query, Security
from fastapi.responses import HTMLResponse, PlainTextResponse
from fastapi.security import APIKeyHeader, OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import constr

pages = APIRouter(default_response_class=HTMLResponse)
bearer = OAuth2PasswordBearer("/login")


@pages.get("/hello")
def hello(name: constr(max_length=9), code: constr(pattern="^[a-z]+$"), tag: Annotated[str, Query(pattern=r"^\w+$")]):
    os.system(f"greet {code} {tag}")
    return name  # finding: xss


@pages.get("/plain", response_class=PlainTextResponse)
def plain(name: str):
    return name


@pages.post("/login")
def login(
    key: Annotated[str, Security(APIKeyHeader(name="key"))],
    token: str = Depends(bearer),
    form: OAuth2PasswordRequestForm = Depends(),
):
    open(key)  # finding: path-traversal
    open(token)  # finding: path-traversal
    open(form.username)  # finding: path-traversal
