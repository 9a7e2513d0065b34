"""A small U-Net. src/tracing/pixels/network.ts runs the same steps in the same order."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

# Channels at 1/2, 1/4, 1/8, 1/16 and 1/32 of the picture's size.
WIDTHS = [16, 32, 48, 64, 64]
OUTPUTS = ["barrier", "masonry", "door", "window"]


class Step(nn.Sequential):
    def __init__(self, inputs: int, outputs: int, side: int = 3, stride: int = 1) -> None:
        super().__init__(nn.Conv2d(inputs, outputs, side, stride, (side - 1) // 2, bias=False), nn.BatchNorm2d(outputs))

    def folded(self) -> tuple[Tensor, Tensor]:
        convolution, norm = self
        gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        return convolution.weight * gain[:, None, None, None], norm.bias - norm.running_mean * gain


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        pairs = list(zip(WIDTHS, WIDTHS[1:]))
        self.stem = Step(1, WIDTHS[0], 4, 2)
        self.down = nn.ModuleList(
            nn.ModuleList([Step(fine, coarse, 3, 2), Step(coarse, coarse)]) for fine, coarse in pairs
        )
        self.up = nn.ModuleList(
            nn.ModuleList([Step(coarse, fine, 1), Step(fine, fine)]) for fine, coarse in pairs[:0:-1]
        )
        self.head = nn.Conv2d(WIDTHS[1], 4 * len(OUTPUTS), 1)

    def forward(self, ink: Tensor) -> Tensor:
        """Logits of OUTPUTS, at half the picture's size."""
        x, skips = self.stem(ink).relu_(), []
        for halve, refine in self.down:
            x = halve(x).relu_()
            x = (x + refine(x)).relu_()
            skips.append(x)
        for (narrow, refine), skip in zip(self.up, skips[-2::-1]):
            x = (skip + functional.interpolate(narrow(x), scale_factor=2)).relu_()
            x = (x + refine(x)).relu_()
        return functional.pixel_shuffle(self.head(x), 2)

    @torch.no_grad()
    def packed(self) -> bytes:
        """For each step, as float32, the biases and a unit for each output; then the weights as int8, by row, column, input and output."""
        steps = [step.folded() for step in self.modules() if isinstance(step, Step)] + [
            (self.head.weight, self.head.bias)
        ]
        parts = []
        for weights, biases in steps:
            units = weights.abs().amax((1, 2, 3)).clamp(min=1e-12) / 127
            whole = (weights.permute(2, 3, 1, 0) / units).round()
            parts += [biases.numpy().astype("<f4"), units.numpy().astype("<f4"), whole.numpy().astype(np.int8)]
        return b"".join(part.tobytes() for part in parts)
