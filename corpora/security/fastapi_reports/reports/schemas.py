from enum import Enum
from typing import Literal

from pydantic import BaseModel, Field, field_validator


class Format(str, Enum):
    PDF = "pdf"
    CSV = "csv"


def is_language(code):
    return code in ("en", "de")


class Export(BaseModel):
    title: str
    copies: int
    format: Format
    paper: Literal["a4", "letter"]
    code: str = Field(pattern=r"^[A-Z]{3}$")
    language: str

    @field_validator("language")
    @classmethod
    def known_language(cls, value):
        if not is_language(value):
            raise ValueError("unknown language")
        return value

    def heading(self):
        return self.title.upper()


class User(BaseModel):
    home: str
