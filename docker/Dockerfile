# The toolchain that builds and boots submissions. It holds nothing of the grader or of xv6.
ARG BASE=docker.io/library/debian:bookworm-slim
FROM ${BASE}

# The same i386 cross compiler serves amd64 and arm64 hosts. The native gcc builds mkfs.
# Students include the C library's headers in guest code, so the i386 ones come too.
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      gcc libc6-dev gcc-i686-linux-gnu libc6-dev-i386-cross make perl qemu-system-x86 \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/*

WORKDIR /job
