"""Prints the seconds that one check takes in ourocode. It runs in an environment of its own, with Python 3.12."""

import timeit

from ourocode.eurocode.ec5.assemblage import Tirefond_sup_6
from ourocode.eurocode.ec5.element_droit.barre import Barre


def check() -> None:
    """The example joint: effective number, withdrawal, tension, spacings and shear."""
    head, point = (
        Barre(b=thickness, h=width, section="Rectangulaire", classe=grade, cs=2, effet_systeme=False)
        for thickness, width, grade in ((60, 180, "C24"), (120, 240, "GL24h"))
    )
    screw = {"d": 8, "d1": 5.5, "ds": 5.8, "dh": 22, "l": 140, "rho_a": 350, "fhead": 10.5, "ftensk": 23700}
    joint = Tirefond_sup_6(**screw, MyRk=25900, n=2, nfile=2, nCis=1, alpha1=0, alpha2=45, beam_1=head, beam_2=point)
    joint.nef(100, 99)
    _ = joint.nefTraction
    joint.Fax_Rk(faxk=12.6, l_ef=80, alpha=90)
    joint.FtRk()
    _ = joint.pince
    joint.FvRk(effet_corde=True)


if __name__ == "__main__":
    print(min(timeit.repeat(check, number=10, repeat=7)) / 10)
