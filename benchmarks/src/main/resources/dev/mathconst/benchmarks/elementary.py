"""Prints the nanoseconds that mpmath takes for each function named, at the digits given, on the arguments of ElementaryBenchmark."""
import sys
import timeit

import mpmath

if mpmath.libmp.BACKEND != "gmpy":
    sys.exit("mpmath is not using gmpy2")
mpmath.mp.dps = int(sys.argv[1])
arguments = [mpmath.sqrt(k + mpmath.mpf(1) / 3) / 3 for k in range(64)]
for name in sys.argv[2:]:
    function = getattr(mpmath, name)
    seconds = min(timeit.repeat(lambda: [function(x) for x in arguments], number=20, repeat=10))
    print(seconds * 1e9 / 20 / len(arguments))
