# Not run in this project's tests. docs/deployment.md has the commands.
name: wearwatch
services:
  wearwatch:
    build: { context: .., dockerfile: deploy/Dockerfile }
    restart: unless-stopped
    init: true
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    environment:
      WEARWATCH_PASSWORD: ${WEARWATCH_PASSWORD:?set it to a password of 12 characters or more}
    ports: ["127.0.0.1:8000:8000"]
    tmpfs: [/tmp]
    volumes:
      - study:/study
      - cache:/cache
      - ${WEARWATCH_INBOX:?set it to the folder that devices are downloaded into}:/inbox:ro
volumes:
  study:
  cache:
