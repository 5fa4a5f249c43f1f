# Not built in this project's tests. From the project's root: docker build -f deploy/Dockerfile .
FROM python:3.11-slim AS build
COPY pyproject.toml constraints.txt README.md /source/
COPY docs /source/docs
COPY schemas /source/schemas
COPY kernels /source/kernels
COPY service /source/service
RUN python -m venv /opt/wearwatch \
    && /opt/wearwatch/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.11-slim
COPY --from=build /opt/wearwatch /opt/wearwatch
RUN useradd --uid 10001 --no-create-home wearwatch && install -d -o wearwatch /study /cache
ENV PATH=/opt/wearwatch/bin:$PATH NUMBA_CACHE_DIR=/cache
USER 10001
WORKDIR /study
EXPOSE 8000
HEALTHCHECK CMD ["python", "-c", "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz')"]
ENTRYPOINT ["wearwatch"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
