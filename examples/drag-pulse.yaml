# An X gate on a three-level transmon, in the frame of its drive. Times are in ns.
# The pulse is a lifted Gaussian of area pi. Its imaginary part is the DRAG correction,
# -slope/(2*alpha), which cancels the phase error that level 2 causes.
#
#   ordex propagate examples/drag-pulse.yaml --digits 12
dimensions: [3]
interval: [0, 20]
parameters: {alpha: -2*pi*0.3}
pulses:
  W:
    dt: 1
    interpolation: cubic
    values: [
      0.000000+0.004874i, 0.021234+0.006414i, 0.048434+0.008010i,
      0.081449+0.009461i, 0.119273+0.010517i, 0.159927+0.010921i,
      0.200526+0.010460i, 0.237563+0.009024i, 0.267378+0.006649i,
      0.286752+0.003530i, 0.293473+0.000000i, 0.286752-0.003530i,
      0.267378-0.006649i, 0.237563-0.009024i, 0.200526-0.010460i,
      0.159927-0.010921i, 0.119273-0.010517i, 0.081449-0.009461i,
      0.048434-0.008010i, 0.021234-0.006414i, 0.000000-0.004874i]
terms:
  - alpha/2*num(0)*(num(0) - 1)
  - (W(t)*create(0) + conj(W(t))*destroy(0))/2
