"""The languages, and which one a job is for."""

from analyzer.project.job import Job
from analyzer.project.language import Language
from analyzer.project.llvm.language import Llvm
from analyzer.project.python.language import Python
from analyzer.project.rust.language import Rust

RUST, PYTHON = Rust(), Python()
LLVM = Llvm(RUST.build_ir)
# In the order in which they are asked.
LANGUAGES = {language.name: language for language in (RUST, LLVM, PYTHON)}


def language_of(job: Job) -> Language:
    """Looks at the files."""
    if job.language:
        return LANGUAGES[job.language]
    return next(language for language in LANGUAGES.values() if language.claims(job))
