"""Reading a recording and streaming it through the kernels into series."""
