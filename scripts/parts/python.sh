# shellcheck shell=bash disable=SC2154
# The Python package, installed as its users install it. The variables are those of staging.sh.

need_python_hosts() {
    need_packages python3-dev
    need_python_tools pytest build dask distributed gmpy2 mypy numpy pandas ruff sympy xarray
}

# Installs into a folder of its own, and prints that. Usage: pip_install REQUIREMENT
pip_install() {
    local folder
    folder=$(mktemp -d -p "$scratch")
    CFLAGS='-Wall -Wextra -Werror' quietly python3 -m pip install --no-deps --no-cache-dir --target "$folder" "$1"
    echo "$folder"
}

# Runs outside the checkout. Usage: pytest_on FOLDER [ARGUMENT...]
pytest_on() {
    local project=$PWD
    (cd "$scratch" && PYTHONPATH=$1 PYTHONDONTWRITEBYTECODE=1 python3 -m pytest -q -p no:cacheprovider \
        -c "$project/pyproject.toml" "$project/bindings/python/tests" "${@:2}")
}

stage_python() {
    need_python_hosts
    [ -n "${python_package:-}" ] || python_package=$(pip_install "$PWD")
}

test_python() {
    stage_python
    pytest_on "$python_package"
    # The same binary, on NumPy 1.
    (
        need_python_tools numpy==1.26.4 pytest sympy
        pytest_on "$python_package" --ignore "$PWD/bindings/python/tests/test_ecosystem.py" -k 'not ctrl_c'
    )
}
