# The toolchain that builds and boots submissions. It holds nothing of the grader or of xv6.
ARG BASE=docker.io/library/debian:bookworm-slim
FROM ${BASE}

# The same i386 cross compiler serves amd64 and arm64 hosts. The native gcc builds mkfs.
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      gcc libc6-dev gcc-i686-linux-gnu make perl qemu-system-x86 \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/*

WORKDIR /job
