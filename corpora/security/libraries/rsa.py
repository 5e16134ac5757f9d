import rsa

rsa.newkeys(512)  # finding: weak-key
