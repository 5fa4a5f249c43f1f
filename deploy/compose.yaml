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
      REDCAP_TOKEN: ${REDCAP_TOKEN:-}
      # A proxy on this machine reaches the container from its network's gateway. Unless that address is believed,
      # all visitors seem to be one, and one person's wrong passwords make everyone wait.
      FORWARDED_ALLOW_IPS: ${FORWARDED_ALLOW_IPS:-172.29.87.1}
    ports: ["127.0.0.1:8000:8000"]
    tmpfs: [/tmp]
    volumes:
      - study:/study
      - cache:/cache
      - ${WEARWATCH_INBOX:?set it to the folder that devices are downloaded into}:/inbox:ro
networks:
  default:
    ipam:
      config: [{ subnet: 172.29.87.0/28, gateway: 172.29.87.1 }]
volumes:
  study:
  cache:
