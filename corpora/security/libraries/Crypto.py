from Cryptodome.Hash import MD5, SHA256

MD5.new(b"text")  # finding: weak-hash
SHA256.new(b"text")
