import git

from . import TEXT

git.Repo.clone_from(TEXT, "/srv/clone")  # finding: ssrf
