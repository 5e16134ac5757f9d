from PIL import Image

from . import TEXT, UPLOAD

Image.open(TEXT)  # finding: path-traversal
picture = Image.open(UPLOAD.stream)
picture.convert("RGB").save(f"/srv/{UPLOAD.filename}")  # finding: path-traversal
