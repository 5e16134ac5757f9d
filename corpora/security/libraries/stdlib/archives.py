import os
import shutil
import tarfile
import zipfile

from .. import TEXT, UPLOAD
from . import UPLOAD


def unpack(path):
    tarfile.open(fileobj=UPLOAD.stream).extractall("/srv")  # finding: path-traversal
    tarfile.open(path).extractall("/srv", filter="data")
    tarfile.open(path).extractall("/srv", filter="fully_trusted")  # finding: path-traversal
    shutil.unpack_archive(path, "/srv")  # finding: path-traversal
    shutil.unpack_archive(path, "/srv", "zip")
    zipfile.ZipFile(UPLOAD).extractall("/srv")
    zipfile.ZipFile(TEXT)  # finding: path-traversal


def by_name(path):
    for name in zipfile.ZipFile(path).namelist():
        open(os.path.join("/srv", name), "wb")  # finding: path-traversal
        open(os.path.join("/srv", os.path.basename(name)), "wb")
    for member in tarfile.open(path):
        os.mkdir("/srv/" + member.name)  # finding: path-traversal


def checked(path):
    with tarfile.open(path) as bundle:
        for member in bundle.getmembers():
            if not member.isfile() or ".." in member.name or member.name.startswith("/"):
                raise ValueError(member)
        bundle.extractall("/srv")


def by_content(path):
    own, uploaded = zipfile.ZipFile(path), zipfile.ZipFile(UPLOAD)
    os.mkdir(own.read(own.namelist()[0]))
    os.mkdir(uploaded.read("folder.txt"))  # finding: path-traversal
