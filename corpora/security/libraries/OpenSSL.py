from OpenSSL import SSL

SSL.Context(SSL.TLS_METHOD).set_verify(SSL.VERIFY_NONE)  # finding: unverified-tls
