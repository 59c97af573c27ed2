import os
from pathlib import Path

ROOT = Path(__file__).parents[2]

# Child processes inherit all three. The jobs here are short, so the quick compiler alone is faster.
os.environ.setdefault("JAVA_OPTS", "-XX:TieredStopAtLevel=1")
os.environ["PYTHONPATH"] = str(ROOT / "python/src")
os.environ["MPLBACKEND"] = "Agg"
