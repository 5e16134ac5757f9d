import os
from typing import Annotated

import httpx
from fastapi import Depends, Header

from .schemas import User


def current_user(authorization: str = Header()) -> User:
    return User(home="/home/reports")


CurrentUser = Annotated[User, Depends(current_user)]


def ordering(order: str = "id"):
    return order


async def http_client():
    async with httpx.AsyncClient() as client:
        yield client


class Printer:
    def print(self, title):
        os.system(f"lp -t {title}")  # finding: command-injection


def archive(name):
    os.system(f"tar cf {name}")  # finding: command-injection
