FROM python:3.11.7-slim-bookworm

ARG NB_USER=jovyan
ARG NB_UID=1000
ARG DOTNET_SDK=10.0.401

ENV USER=${NB_USER} \
    HOME=/home/${NB_USER} \
    DOTNET_ROOT=/usr/share/dotnet \
    PATH=/usr/share/dotnet:/home/${NB_USER}/.dotnet/tools:${PATH}

RUN apt-get update \
    && apt-get install --yes --no-install-recommends ca-certificates curl libicu72 \
    && rm -rf /var/lib/apt/lists/* \
    && curl --fail --silent --show-error --location https://dot.net/v1/dotnet-install.sh --output /tmp/dotnet-install.sh \
    && bash /tmp/dotnet-install.sh --version "${DOTNET_SDK}" --install-dir "${DOTNET_ROOT}" \
    && rm /tmp/dotnet-install.sh \
    && pip install --no-cache-dir jupyterlab==4.3.6 notebook==7.3.3 \
    && adduser --disabled-password --gecos "" --uid "${NB_UID}" "${NB_USER}"

COPY binder/profile.sh /etc/profile.d/steepness.sh
COPY --chown=${NB_UID}:${NB_UID} . ${HOME}
USER ${NB_USER}
WORKDIR ${HOME}

RUN bash binder/start bash binder/setup

ENTRYPOINT ["bash", "binder/start"]
CMD ["jupyter", "lab", "--ip=0.0.0.0", "--no-browser"]
