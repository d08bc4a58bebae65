"""The server's UGens that supriya lacks, with their inputs in the server's order.

A few replace supriya's: its `SpecPcile` and `Vibrato` lack an input that the server reads, its
`PanB` an output that the server writes, and some inputs of `Line`, `LFGauss` and `TIRand` cannot be
signals.
"""

from ast import literal_eval
from typing import Any

from supriya.ugens import BufFrames, PV_ChainUGen, UGen, param, ugen


@ugen(kr=True, is_width_first=True)
class FFTTrigger(PV_ChainUGen):
    buffer_id = param()
    hop = param(0.5)
    polar = param(0)

    @property
    def fft_size(self) -> Any:
        return BufFrames.ir(buffer_id=self.inputs[0])


ADDED: dict[str, type[UGen]] = {"FFTTrigger": FFTTrigger}


def _add(name: str, rates: str, inputs: str, base: type = UGen, **traits: Any) -> None:
    """Declare a UGen. An input is `name`, `name=default`, or `*name` if it takes a whole list.

    `traits` are those of supriya's `ugen`. A `channel_count` is a fixed number of outputs.
    """
    members: dict[str, Any] = {"__module__": __name__}
    for word in inputs.split():
        key, _, default = word.removeprefix("*").partition("=")
        members[key] = param(literal_eval(default)) if default else param(unexpanded=word[0] == "*")
    traits |= dict.fromkeys(rates.split(), True)
    declare = ugen(fixed_channel_count="channel_count" in traits, **traits)
    ADDED[name] = declare(type(name, (base,), members))


_add("Dconst", "dr", "total source tolerance=0.001")
_add("Ddup", "dr", "n source")
_add("Dpoll", "dr", "source trigger_id run *label")
_add("DetectIndex", "ar kr", "buffer_id source=0", is_pure=True)
_add("FoldIndex", "ar kr", "buffer_id source=0", is_pure=True)
_add(
    "Formant", "ar", "fundamental_frequency=440 formant_frequency=1760 bandwidth=880", is_pure=True
)
_add("FreeVerb2", "ar", "left right mix=0.33 room_size=0.5 damping=0.5", channel_count=2)
_add(
    "GVerb",
    "ar",
    "source room_size=10 reverb_time=3 damping=0.5 input_bandwidth=0.5 spread=15"
    " dry_level=1 early_level=0.7 tail_level=0.5 maximum_room_size=300",
    channel_count=2,
)
_add(
    "GrainFM",
    "ar",
    "trigger=0 duration=1 carrier_frequency=440 modulator_frequency=200 index_=1 pan=0"
    " envelope_buffer_id=-1 maximum_overlap=512",
    is_multichannel=True,
)
_add(
    "GrainSin",
    "ar",
    "trigger=0 duration=1 frequency=440 pan=0 envelope_buffer_id=-1 maximum_overlap=512",
    is_multichannel=True,
)
_add(
    "GrainTap",
    "ar",
    "buffer_id grain_duration=0.2 pitch_ratio=1 pitch_dispersion=0 time_dispersion=0 overlap=2",
)
_add("IEnvGen", "ar kr", "index_ *envelope")
_add("InRect", "ar kr", "x y left top right bottom")
_add("InTrig", "kr", "bus=0", is_multichannel=True)
_add("IndexInBetween", "ar kr", "buffer_id source=0", is_pure=True)
_add("IndexL", "ar kr", "buffer_id source=0", is_pure=True)
_add("Klang", "ar", "frequency_scale=1 frequency_offset=0 *specifications")
_add("LFGauss", "ar kr", "duration=1 width=0.1 initial_phase=0 loop=1 done_action=0")
_add("LagIn", "kr", "bus=0 lag_time=0.1", is_multichannel=True)
_add("LastValue", "ar kr", "source=0 difference=0.01")
_add("Line", "ar kr", "start=0 stop=1 duration=1 done_action=0", has_done_flag=True)
_add("LinPan2", "ar kr", "source position=0 level=1", channel_count=2)
_add("LinXFade2", "ar kr", "in_a in_b pan")
_add("ModDif", "ar kr ir", "x=0 y=0 modulus=1")
_add("Osc", "ar kr", "buffer_id frequency=440 phase=0", is_pure=True)
_add("OscN", "ar kr", "buffer_id frequency=440 phase=0", is_pure=True)
_add("PSinGrain", "ar", "frequency=440 duration=0.2 amplitude=0.1")
_PACKED = "pv_chain frame_count from_bin to_bin zero_others value_count *values"
_add("PackFFT", "kr", _PACKED, PV_ChainUGen, is_width_first=True)
_add("PanB", "ar kr", "source azimuth=0 elevation=0 gain=1", channel_count=4)
_add("PartConv", "ar", "source fft_size buffer_id")
_add("PulseCount", "ar kr", "trigger=0 reset=0")
_add("PulseDivider", "ar kr", "trigger=0 division=2 start=0")
_add("Resonz", "ar kr", "source=0 frequency=440 reciprocal_of_q=1", is_pure=True)
_add("SetBuf", "ir", "buffer_id offset value_count *values", is_width_first=True)
_add("SetResetFF", "ar kr", "trigger=0 reset=0")
_add("Shaper", "ar kr", "buffer_id source=0", is_pure=True)
_add("SinOscFB", "ar kr", "frequency=440 feedback=0", is_pure=True)
_add("SpecPcile", "kr", "pv_chain fraction=0.5 interpolate=0 bin_out=0")
_add("Stepper", "ar kr", "trigger=0 reset=0 minimum=0 maximum=7 step=1 reset_value")
_add(
    "StereoConvolution2L",
    "ar",
    "source kernel_left kernel_right trigger=0 framesize=2048 crossfade=1",
    channel_count=2,
)
_add("T2A", "ar", "source=0 offset=0", is_pure=True)
_add("T2K", "kr", "source=0", is_pure=True)
_add("TDuty", "ar kr", "duration=1 reset=0 done_action=0 level=1 gap_first=0")
_add(
    "TGrains",
    "ar",
    "trigger=0 buffer_id=0 rate=1 center_position=0 duration=0.1 pan=0 amplitude=0.1"
    " interpolation=4",
    is_multichannel=True,
)
_add("TIRand", "ar kr", "minimum=0 maximum=127 trigger=0")
_add("Timer", "ar kr", "trigger=0")
_add("Unpack1FFT", "dr", "pv_chain frame_count bin_index measure=0")
_add("VarLag", "ar kr", "source time start", is_pure=True)
_add(
    "Vibrato",
    "ar kr",
    "frequency=440 rate=6 depth=0.02 delay=0 onset=0 rate_variation=0.04"
    " depth_variation=0.1 initial_phase=0 trigger=0",
    is_pure=True,
)
