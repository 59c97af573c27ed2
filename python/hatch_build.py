"""Puts the jar into a wheel or a source archive, and first builds it with Maven."""

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_PACKAGE = ["-Dquick", "-Dmaven.test.skip", "--projects", "reference", "--also-make", "package"]


class JarHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        if (Path(self.root) / "src/ordex/ordex.jar").is_file():
            return  # A source archive brings the jar, since it has no Java sources.
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building ordex needs Maven (mvn) and JDK 17 or later on the PATH")
        subprocess.run([maven, "--batch-mode", "--quiet", *_PACKAGE], cwd=checkout, check=True)
        if version == "editable":
            return
        folder = "ordex" if self.target_name == "wheel" else "src/ordex"
        included = build_data["force_include"]
        included[str(checkout / "reference/target/ordex.jar")] = f"{folder}/ordex.jar"
        included[str(checkout / "LICENSE")] = f"{folder}/LICENSE"
