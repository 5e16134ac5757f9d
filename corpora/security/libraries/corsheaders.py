ALLOWED_HOSTS = ["example.com"]
DEBUG = True  # finding: debug-mode
CORS_ALLOW_ALL_ORIGINS = True  # finding: open-cors
CORS_ALLOW_CREDENTIALS = True
