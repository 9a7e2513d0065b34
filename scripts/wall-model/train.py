"""Trains the network that finds walls, on made-up plans alone. See docs/finding-walls.md."""

import argparse
import random
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from chance import between, chance, one_of, spread, whole
from network import Network
from sheet import SIZE, sheet
from walls import DOOR, LIGHT_WALL, MASONRY, WINDOW

CROP, BATCH, POOL = 256, 4, 400
# As in src/tracing/pixels/ink.ts. It lifts hairlines.
INK_POWER = 0.6

Example = tuple[np.ndarray, np.ndarray]


def example(pool: list[Example]) -> Example:
    x, y, turns = whole(0, SIZE - CROP), whole(0, SIZE - CROP), whole(0, 3)
    ink, labels = (np.rot90(image[y : y + CROP, x : x + CROP], turns) for image in one_of(pool))
    if chance(0.5):
        ink, labels = ink.T, labels.T
    tones = (
        np.float32((np.arange(256) / 255) ** spread(0.7, 1.4) * (between(0.4, 1) if chance(0.3) else 1)) ** INK_POWER
    )
    return tones[ink], labels


def loss_of(logits: Tensor, labels: Tensor) -> Tensor:
    light, masonry, door, window = (
        functional.avg_pool2d((labels == kind).float(), 2) for kind in (LIGHT_WALL, MASONRY, DOOR, WINDOW)
    )
    barrier = light + masonry + door + window

    def surprise(output: int, part: Tensor, of: Tensor, weight: Tensor) -> Tensor:
        return functional.binary_cross_entropy_with_logits(logits[:, output], part / of.clamp(min=1e-3), weight)

    found = logits[:, 0].sigmoid()
    overlap = 1 - (2 * (found * barrier).sum() + 1) / (found.sum() + barrier.sum() + 1)
    # Length counts, not area, so thin walls weigh more.
    return (
        surprise(0, barrier, torch.ones(()), 1 + light + door)
        + 0.3 * overlap
        + 0.2 * surprise(1, masonry, light + masonry, light + masonry)
        + 1.5 * (surprise(2, door, barrier, barrier + door) + surprise(3, window, barrier, barrier + window / 2))
    )


def train(network: Network, steps: int, rate: float, folder: Path) -> None:
    optimiser = torch.optim.AdamW(network.parameters(), rate, betas=(0.9, 0.98), weight_decay=0.03, fused=True)
    pool, recent = [sheet() for _ in range(40)], []
    for step in range(1, steps + 1):
        optimiser.param_groups[0]["lr"] = rate * min(step / 100, 1, 0.01 + (1 - step / steps) / 0.6)
        if step % 2 or len(pool) < POOL / 2:
            pool = [*pool[-POOL:], sheet()]
        inks, labels = (torch.from_numpy(np.stack(images)) for images in zip(*(example(pool) for _ in range(BATCH))))
        loss = loss_of(network(inks[:, None].contiguous(memory_format=torch.channels_last)), labels)
        optimiser.zero_grad()
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 1)
        optimiser.step()
        recent.append(loss.item())
        if step % 250 == 0 or step == steps:
            print(f"step {step}: loss {np.mean(recent[-250:]):.4f}", flush=True)
            torch.save(network.state_dict(), folder / "checkpoint.pt")
            (folder / "wall-network.bin").write_bytes(network.packed())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="gets checkpoint.pt and wall-network.bin")
    parser.add_argument("--steps", type=int, default=16000)
    parser.add_argument("--rate", type=float, default=0.004)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--resume", type=Path, help="a checkpoint to start from")
    flags = parser.parse_args()
    for seed in (random.seed, np.random.seed, torch.manual_seed):
        seed(flags.seed)
    torch.set_num_threads(flags.threads)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    model = Network().to(memory_format=torch.channels_last)
    if flags.resume:
        model.load_state_dict(torch.load(flags.resume))
    flags.folder.mkdir(parents=True, exist_ok=True)
    train(model, flags.steps, flags.rate, flags.folder)
