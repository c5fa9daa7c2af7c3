"""Whose a name is, where a project's catalogue and ours could both mean it."""

from collections.abc import Container

from gradeline.book.equations.entries import Entries
from gradeline.book.equations.renaming import renamed

# One of our symbols or equations goes by this prefix where a project has taken its name.
OURS = "gradeline_"

# In the first release these meant our symbols even where a project declared their letter, and books
# rely on that. Every later name gives way to a project's letter with a subscript. Never add one.
_KEPT = """
    A_bearing a_branch A_or A_tank A_vc b_bed b_weir C_chezy C_d C_hw c_mass c_pump C_recovery D_h
    d_hole D_outside delta_v dp_f dp_rise dv_dy E_fluid e_loss f_F F_R F_x F_y h_e h_f h_L h_P h_p
    h_shutoff h_static h_system h_T h_v int_w2 int_w3 K_e k_hw k_kutter k_M K_prime L_eq m_bank
    M_flux m_shape N_count N_holes n_Q p_atm P_fluid P_pump p_soil P_turbine p_vap Pi_error Pi_vc
    q_branch R_h R_kutter r_pipe r_ring s_base sigma_A t_wall tau_w U_slope V_fluid w_pump w_turbine
    W_x W_y
"""


def base_of(name: str, declared: Container[str]) -> str:
    """The declared symbol that a name is, with or without a subscript. Empty if there is none."""
    return name if name in declared else _stem(name, declared)


def beneath(ours: Entries, own: Entries) -> Entries:
    """Those of our entries that a project does not replace, and what they refer to."""
    our_symbols = {name for kind, name in ours if kind == "symbols"}
    all_symbols = our_symbols | {name for kind, name in own if kind == "symbols"}
    taken = {key for key in own if key not in ours or own[key][1] != ours[key][1]}
    letters = {name for kind, name in taken if kind == "symbols"}
    formed = {("symbols", name) for name in our_symbols - {*_KEPT.split()} if _stem(name, letters)}
    taken |= formed - own.keys()
    kept: Entries = {}

    def keep(kind: str, name: str, new_name: str) -> str:
        if (kind, new_name) not in kept:
            file, entry = kept[kind, new_name] = ours[kind, name]
            if taken:
                kept[kind, new_name] = file, renamed(entry, symbol, equation)
        return new_name

    def symbol(name: str) -> str:
        base = base_of(name, our_symbols)
        if not base or ("symbols", base_of(name, all_symbols)) not in taken:
            return name
        keep("symbols", base, OURS + base)
        return OURS + name

    def equation(name: str) -> str:
        return keep("equations", name, OURS + name) if ("equations", name) in taken else name

    for kind, name in ours:
        if (kind, name) not in own and (kind, name) not in taken:
            keep(kind, name, name)
        elif kind == "symbols":
            symbol(name)
    return kept


def _stem(name: str, declared: Container[str]) -> str:
    stem, _, subscript = name.rpartition("_")
    return stem if stem in declared and subscript.isalnum() else ""
