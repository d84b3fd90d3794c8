"""Random beams, designed by the textbook formulas and printed as TQS would. Units are kN and cm."""

import math
from pathlib import Path

HEADING = "".join(Path(__file__).with_name("RELGER.LST").read_text("utf-8").splitlines(keepends=True)[:10])
FCK, FYD, COVER, STIRRUP, GAP = 3.0, 50 / 1.15, 3.0, 0.8, 2.5
STRESS, FCTM = 0.85 * FCK / 1.4, 0.03 * 30 ** (2 / 3)


def section(mk, bw, h, width, least):
    """The steel required, the bars, their centroid and gap, and the compression steel."""
    for size in (1.0, 1.25, 1.6, 2.0, 2.5):
        room = bw - 2 * (COVER + STIRRUP)
        across = int((room + GAP) / (size + GAP))
        for count in range(2, 2 * across + 1) if across > 1 else ():
            edge = COVER + STIRRUP + size / 2
            centroid = round(edge + max(0, count - across) / count * (size + max(2, size)), 1)
            d, md = h - centroid, 1.4 * 1000 * mk
            single = min(md, STRESS * width * 0.36 * d * 0.82 * d)
            block = d - math.sqrt(d * d - 2 * single / (STRESS * width))
            pressed = (md - single) / (FYD * (d - edge))
            required = max(least, STRESS * width * block / FYD + pressed)
            if count * math.pi * size**2 / 4 >= required and (count <= across or h >= 45):
                first = min(count, across)
                gap = (room - first * size) / (first - 1)
                bars = {"n": count, "phi": 10 * size, "CG": centroid, "gap": gap}
                return {"M": mk, "As": required, "AsL": pressed, **bars}
    return section(round(mk * 0.9, 1), bw, h, width, least)


def zones(dice, length, bw, d):
    """Shear falls towards the middle zone."""
    count, concrete = dice.choice((1, 2, 3)), 0.6 * 0.7 * FCTM / 1.4 * bw * d
    strut, least = 0.27 * (1 - FCK / 25) * FCK / 1.4 * bw * d, 20 * FCTM / 50 * bw
    for number in range(count):
        shear = round(strut * (dice.uniform(0.05, 0.19) if number == 1 else dice.uniform(0.2, 0.6)) / 10, 2) * 10
        needed = max(0, shear - concrete) / (0.9 * d * FYD) * 100
        legs = 2 if bw - 2 * COVER <= 0.6 * d else 4
        spacing = math.floor(min(0.6 * d, 30, legs * 100 * math.pi * STIRRUP**2 / 4 / max(needed, least)))
        start, end = (round(length * at / count) for at in (number, number + 1))
        figures = f"{shear / 10:.2f} {strut / 10:.2f} 1 45. {needed:.1f} {least:.1f} {max(needed, least):.1f}"
        yield f"          {start}.- {end}. {figures} {10 * STIRRUP} {spacing}.0 {legs} 0.0 0.0"


def bending(left, middle, right, skin, bw):
    def row(form, span_form=None):
        return f"       | {form.format(**left)} | {(span_form or form).format(**middle)} | {form.format(**right)}"

    yield "FLEXAO-| E S Q U E R D A | M E I O   D O    V A O | D I R E I T A"
    yield row("M.[-] = {M:.1f} tf* m", "M.[+] Max= {M:.1f} tf* m - Abcis.= 200")
    yield row("As = {As:.2f} -SRAS- [ {n} B {phi:.1f}mm]")
    yield row("AsL= {AsL:.2f} ------")
    yield row(f"BCs= {bw}.", skin)
    yield row("CG= {CG:.1f}")
    yield row("Esp,bar = {gap:.1f}")


def overhang(root, side, skin):
    yield "FLEXAO  | M[-]= {M:.2f} tf* m | As = {As:.2f} -SRAS- [ {n} B {phi:.1f}mm]".format(**root)
    yield f"BAL.{side} | | AsL= {root['AsL']:.2f} -{skin}"
    yield "[ cm  ] | Esp,bar= {gap:.1f} - | CG= {CG:.1f} cm".format(**root)


def beam(dice, number, name, spans):
    bw, h = dice.choice((14, 19, 20, 25, 30)), dice.choice((40, 50, 60, 70, 90))
    flange, overhangs = dice.choice((0, 0, bw + 40)), [dice.random() < 0.25 for _ in "12"]
    skin = f"Arm.Lat.=[2 X {h // 10} B 8.0mm]" if h > 60 else "Arm.Lat.=[2 X -- B --- mm]"
    most, least = STRESS * bw * (0.88 * h) ** 2 * 0.2952 / 1400, 0.0015 * bw * h
    tops = [section(round(most * dice.uniform(0.02, 1.15), 1) + 0.1, bw, h, bw, least) for _ in range(spans + 1)]
    for end in (0, -1):
        if not overhangs[end] and dice.random() < 0.4:
            tops[end] = {**tops[end], "M": 0, "As": 0, "n": 0, "AsL": 0}
    yield f"Viga= {number} {name}  Eng.E=Nao /Eng.D=Nao /Repet= 1 /NAnd= 1 /Fat.Alt=1.00 /Cob/S={COVER} 0.0 CM"
    for at in range(-overhangs[0], spans + overhangs[1]):
        inside = 0 <= at < spans
        length = round(h * dice.uniform(5, 8) if inside else h * dice.uniform(2, 3))
        sizes = (
            f"/L= {length / 100} /B= {bw / 100} /H= {h / 100} /BCs= {inside * flange / 100} /BCi= 0.00 /Esp.LS= 0.10"
        )
        yield f"Vao= {at + 1 + overhangs[0]}{'' if inside else 'B'} {sizes} [M]"
        if inside:
            mk, area = round(most * dice.choice((0, dice.uniform(0, 0.9))), 1), least + 0.015 * max(0, flange - bw)
            parts = [tops[at], section(mk, bw, h, flange or bw, area), tops[at + 1]]
            yield from bending(*parts, skin, bw)
        else:
            parts = [tops[0 if at < 0 else -1]]
            yield from overhang(*parts, "ESQ" if at < 0 else "DIR", skin)
        yield "CISALHAMENTO- Xi Xf Vsd VRd2 MdC Ang. Asw[C] Aswmin Asw[C+T] Bit Esp NR AsTrt AsSus  M E N S A G E M"
        yield from zones(dice, length - 20, bw, h - max(part["CG"] for part in parts))
    yield "REAC. APOIO - No. Maximos Minimos Largura DEPEV Morte Nome M.I.Mx M.I.Mn Pilares:"
    yield from (f"   {at + 1} 9.000 5.000 0.20 0.00 0 P{at} 0.00 0.00 {at}" for at in range(spans + 1))
    yield "=" * 100


def report(dice, names, most_spans=5):
    beams = (beam(dice, number, name, dice.randint(1, most_spans)) for number, name in enumerate(names, 1))
    return HEADING + "\n".join(line for one in beams for line in one) + "\n"
