from enum import Enum
from typing import Literal

from pydantic import BaseModel, Field, field_validator


class Format(str, Enum):
    PDF = "pdf"
    CSV = "csv"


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
        if value not in ("en", "de"):
            raise ValueError("unknown language")
        return value

    def heading(self):
        return self.title.upper()


class User(BaseModel):
    home: str
