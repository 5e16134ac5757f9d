import os
from typing import Annotated

from fastapi import FastAPI
from pydantic import BaseModel, StringConstraints

app = FastAPI()
Slug = Annotated[str, StringConstraints(pattern="^[a-z]+$")]


class Job(BaseModel):
    queue: Slug
    script: str


@app.post("/jobs")
def start(job: Job):
    os.system(f"start {job.queue}")
    os.system(f"start {job.script}")  # finding: command-injection
