"""The server's UGens that supriya lacks, with their inputs in the server's order.

A few replace supriya's: its `SpecPcile` and `Vibrato` lack an input that the server reads, its
`PanB` an output that the server writes, and the bounds of its `TIRand` cannot be signals.
"""

from typing import Any

from supriya.ugens import BufFrames, PV_ChainUGen, UGen, param, ugen


@ugen(dr=True)
class Dconst(UGen):
    total = param()
    source = param()
    tolerance = param(0.001)


@ugen(dr=True)
class Ddup(UGen):
    n = param()
    source = param()


@ugen(dr=True)
class Dpoll(UGen):
    source = param()
    trigger_id = param()
    run = param()
    label = param(unexpanded=True)


@ugen(ar=True, kr=True, is_pure=True)
class DetectIndex(UGen):
    buffer_id = param()
    source = param(0)


@ugen(kr=True, is_width_first=True)
class FFTTrigger(PV_ChainUGen):
    buffer_id = param()
    hop = param(0.5)
    polar = param(0)

    @property
    def fft_size(self) -> Any:
        return BufFrames.ir(buffer_id=self.inputs[0])


@ugen(ar=True, kr=True, is_pure=True)
class FoldIndex(UGen):
    buffer_id = param()
    source = param(0)


@ugen(ar=True, is_pure=True)
class Formant(UGen):
    fundamental_frequency = param(440)
    formant_frequency = param(1760)
    bandwidth = param(880)


@ugen(ar=True, channel_count=2, fixed_channel_count=True)
class FreeVerb2(UGen):
    left = param()
    right = param()
    mix = param(0.33)
    room_size = param(0.5)
    damping = param(0.5)


@ugen(ar=True, channel_count=2, fixed_channel_count=True)
class GVerb(UGen):
    source = param()
    room_size = param(10)
    reverb_time = param(3)
    damping = param(0.5)
    input_bandwidth = param(0.5)
    spread = param(15)
    dry_level = param(1)
    early_level = param(0.7)
    tail_level = param(0.5)
    maximum_room_size = param(300)


@ugen(ar=True, is_multichannel=True)
class GrainFM(UGen):
    trigger = param(0)
    duration = param(1)
    carrier_frequency = param(440)
    modulator_frequency = param(200)
    index_ = param(1)
    pan = param(0)
    envelope_buffer_id = param(-1)
    maximum_overlap = param(512)


@ugen(ar=True, is_multichannel=True)
class GrainSin(UGen):
    trigger = param(0)
    duration = param(1)
    frequency = param(440)
    pan = param(0)
    envelope_buffer_id = param(-1)
    maximum_overlap = param(512)


@ugen(ar=True)
class GrainTap(UGen):
    buffer_id = param()
    grain_duration = param(0.2)
    pitch_ratio = param(1)
    pitch_dispersion = param(0)
    time_dispersion = param(0)
    overlap = param(2)


@ugen(ar=True, kr=True)
class IEnvGen(UGen):
    index_ = param()
    envelope = param(unexpanded=True)


@ugen(ar=True, kr=True)
class InRect(UGen):
    x = param()
    y = param()
    left = param()
    top = param()
    right = param()
    bottom = param()


@ugen(kr=True, is_multichannel=True)
class InTrig(UGen):
    bus = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class IndexInBetween(UGen):
    buffer_id = param()
    source = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class IndexL(UGen):
    buffer_id = param()
    source = param(0)


@ugen(ar=True)
class Klang(UGen):
    frequency_scale = param()
    frequency_offset = param()
    specifications = param(unexpanded=True)


@ugen(kr=True, is_multichannel=True)
class LagIn(UGen):
    bus = param(0)
    lag_time = param(0.1)


@ugen(ar=True, kr=True)
class LastValue(UGen):
    source = param(0)
    difference = param(0.01)


@ugen(ar=True, kr=True, channel_count=2, fixed_channel_count=True)
class LinPan2(UGen):
    source = param()
    position = param(0)
    level = param(1)


@ugen(ar=True, kr=True)
class LinXFade2(UGen):
    in_a = param()
    in_b = param()
    pan = param()


@ugen(ar=True, kr=True, ir=True)
class ModDif(UGen):
    x = param(0)
    y = param(0)
    modulus = param(1)


@ugen(ar=True, kr=True, is_pure=True)
class Osc(UGen):
    buffer_id = param()
    frequency = param(440)
    phase = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class OscN(UGen):
    buffer_id = param()
    frequency = param(440)
    phase = param(0)


@ugen(ar=True)
class PSinGrain(UGen):
    frequency = param(440)
    duration = param(0.2)
    amplitude = param(0.1)


@ugen(kr=True, is_width_first=True)
class PackFFT(PV_ChainUGen):
    pv_chain = param()
    frame_count = param()
    from_bin = param()
    to_bin = param()
    zero_others = param()
    value_count = param()
    values = param(unexpanded=True)


@ugen(ar=True, kr=True, channel_count=4, fixed_channel_count=True)
class PanB(UGen):
    source = param()
    azimuth = param(0)
    elevation = param(0)
    gain = param(1)


@ugen(ar=True)
class PartConv(UGen):
    source = param()
    fft_size = param()
    buffer_id = param()


@ugen(ar=True, kr=True)
class PulseCount(UGen):
    trigger = param(0)
    reset = param(0)


@ugen(ar=True, kr=True)
class PulseDivider(UGen):
    trigger = param(0)
    division = param(2)
    start = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class Resonz(UGen):
    source = param(0)
    frequency = param(440)
    reciprocal_of_q = param(1)


@ugen(ir=True, is_width_first=True)
class SetBuf(UGen):
    buffer_id = param()
    offset = param()
    value_count = param()
    values = param(unexpanded=True)


@ugen(ar=True, kr=True)
class SetResetFF(UGen):
    trigger = param(0)
    reset = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class Shaper(UGen):
    buffer_id = param()
    source = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class SinOscFB(UGen):
    frequency = param(440)
    feedback = param(0)


@ugen(kr=True)
class SpecPcile(UGen):
    pv_chain = param()
    fraction = param(0.5)
    interpolate = param(0)
    bin_out = param(0)


@ugen(ar=True, kr=True)
class Stepper(UGen):
    trigger = param()
    reset = param()
    minimum = param()
    maximum = param()
    step = param()
    reset_value = param()


@ugen(ar=True, channel_count=2, fixed_channel_count=True)
class StereoConvolution2L(UGen):
    source = param()
    kernel_left = param()
    kernel_right = param()
    trigger = param(0)
    framesize = param(2048)
    crossfade = param(1)


@ugen(ar=True, is_pure=True)
class T2A(UGen):
    source = param(0)
    offset = param(0)


@ugen(kr=True, is_pure=True)
class T2K(UGen):
    source = param(0)


@ugen(ar=True, kr=True)
class TDuty(UGen):
    duration = param(1)
    reset = param(0)
    done_action = param(0)
    level = param(1)
    gap_first = param(0)


@ugen(ar=True, is_multichannel=True)
class TGrains(UGen):
    trigger = param(0)
    buffer_id = param(0)
    rate = param(1)
    center_position = param(0)
    duration = param(0.1)
    pan = param(0)
    amplitude = param(0.1)
    interpolation = param(4)


@ugen(ar=True, kr=True)
class TIRand(UGen):
    minimum = param(0)
    maximum = param(127)
    trigger = param(0)


@ugen(ar=True, kr=True)
class Timer(UGen):
    trigger = param(0)


@ugen(dr=True)
class Unpack1FFT(UGen):
    pv_chain = param()
    frame_count = param()
    bin_index = param()
    measure = param(0)


@ugen(ar=True, kr=True, is_pure=True)
class VarLag(UGen):
    source = param()
    time = param()
    start = param()


@ugen(ar=True, kr=True, is_pure=True)
class Vibrato(UGen):
    frequency = param(440)
    rate = param(6)
    depth = param(0.02)
    delay = param(0)
    onset = param(0)
    rate_variation = param(0.04)
    depth_variation = param(0.1)
    initial_phase = param(0)
    trigger = param(0)
