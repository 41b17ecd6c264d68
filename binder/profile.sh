# For /etc/profile.d. Jupyter's terminal is a login shell, in which Debian's /etc/profile discards the image's PATH.
export DOTNET_ROOT="${DOTNET_ROOT:-/usr/share/dotnet}"
export PATH="$DOTNET_ROOT:$HOME/.dotnet/tools:$PATH"
