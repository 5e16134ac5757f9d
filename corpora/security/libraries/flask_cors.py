from flask_cors import CORS

CORS(supports_credentials=True)  # finding: open-cors
CORS(resources={"/api/*": {"origins": "*"}}, supports_credentials=True)  # finding: open-cors
CORS(origins=["https://example.com"], supports_credentials=True)
CORS()
