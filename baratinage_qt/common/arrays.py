"""The array type of all signatures."""

import numpy as np

Array = np.ndarray
