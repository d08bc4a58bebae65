"""Where sclang's calls differ from supriya's. The tests hold all of this against sclang itself."""

import math

# A UGen that is not listed has the same order in both. `mul` and `add` follow unless placed.
ORDER = {
    "BufRd": "channel_count buffer_id phase loop interpolation",
    "BufWr": "source buffer_id phase loop",
    "CompanderD": "source threshold slope_below slope_above clamp_time relax_time",
    "Dbrown": "minimum maximum step length",
    "Dbufwr": "source buffer_id phase loop",
    "DecodeB2": "channel_count w x y orientation",
    "Dgeom": "start grow length",
    "Dibrown": "minimum maximum step length",
    "DiskIn": "channel_count buffer_id loop",
    "Diwhite": "minimum maximum length",
    "Drand": "sequence repeats",
    "Dseq": "sequence repeats",
    "Dser": "sequence repeats",
    "Dseries": "start step length",
    "Dshuf": "sequence repeats",
    "Dswitch": "sequence index_",
    "Dswitch1": "sequence index_",
    "Duty": "duration reset level done_action",
    "Dwhite": "minimum maximum length",
    "Dxrand": "sequence repeats",
    "EnvGen": "envelope gate level_scale level_bias time_scale done_action",
    "GrainBuf": "channel_count trigger duration buffer_id rate position interpolate pan"
    " envelope_buffer_id maximum_overlap",
    "GrainFM": "channel_count trigger duration carrier_frequency modulator_frequency index_ pan"
    " envelope_buffer_id maximum_overlap",
    "GrainIn": "channel_count trigger duration source position envelope_buffer_id maximum_overlap",
    "GrainSin": "channel_count trigger duration frequency pan envelope_buffer_id maximum_overlap",
    "Klang": "specifications frequency_scale frequency_offset",
    "Klank": "specifications source frequency_scale frequency_offset decay_scale mul add"
    " frequencies amplitudes decay_times",
    "LagIn": "bus channel_count lag_time",
    "Line": "start stop duration mul add done_action",
    "LocalBuf": "frame_count channel_count",
    "LocalIn": "channel_count default",
    "MultiTap": "times levels source mul add buffer_id",
    "PanAz": "channel_count source position amplitude width orientation",
    "PlayBuf": "channel_count buffer_id rate trigger start_position loop done_action",
    "RecordBuf": "source buffer_id offset record_level preexisting_level run loop trigger"
    " done_action",
    "ScopeOut": "source buffer_id",
    "ScopeOut2": "source scope_id max_frames scope_frames",
    "SendPeakRMS": "source reply_rate peak_lag command_name reply_id",
    "TDuty": "duration reset level done_action gap_first",
    "TGrains": "channel_count trigger buffer_id rate center_position duration pan amplitude"
    " interpolation",
    "TWindex": "trigger array normalize",
    "VDiskIn": "channel_count buffer_id rate loop send_id",
    "Warp1": "channel_count buffer_id pointer frequency_scaling window_size envelope_buffer_id"
    " overlaps window_rand_ratio interpolation",
    "XLine": "start stop duration mul add done_action",
}

_MIDDLE_C = 440 * math.pow(2, -9 / 12)

_SLOW_GENDY = {"minfrequency": 20.0, "maxfrequency": 1000.0}

# By UGen, or by UGen and rate.
DEFAULTS: dict[str, dict[str, float]] = {
    "AmpComp": {"frequency": _MIDDLE_C, "root": _MIDDLE_C},
    "Dibrown": {"maximum": 1, "step": 0.01},
    "Dwhite": {"maximum": 1},
    "Gendy1.kr": _SLOW_GENDY,
    "Gendy2.kr": _SLOW_GENDY,
    "InRect": {"x": 0, "y": 0},
    "Klank": {"source": 0},
    "Pluck": {"trigger": 1},
    "ScopeOut2": {"scope_id": 0},
    "SendReply": {"trigger": 0},
    "SplayAz": {"channel_count": 4},
    "SplayZ": {"channel_count": 4},
    "XLine": {"start": 1, "stop": 2},
}
DEFAULTS |= {
    name: {"buffer_id": 0}
    for name in """
        BufAllpassC BufAllpassL BufAllpassN BufCombC BufCombL BufCombN BufDelayC BufDelayL BufDelayN
        BufRd BufWr PingPong PlayBuf RecordBuf ScopeOut
    """.split()
}

# They have no input to expand, so a list as `mul` makes a noise for each channel.
NOISES = {"BrownNoise", "ClipNoise", "GrayNoise", "PinkNoise", "WhiteNoise"}

_WARPS = {"warp": ["linear", "exponential"]}
# Inputs that take a name in place of its index.
NAMED_VALUES = {
    "MouseX": _WARPS,
    "MouseY": _WARPS,
    "Onsets": {"odftype": ["power", "magsum", "complex", "rcomplex", "phase", "wphase", "mkl"]},
}

# For each input, the UGens whose audio-rate form reads a whole block from it. A slower signal
# there is raised to audio rate; the server would otherwise read past its single value.
AUDIO_INPUTS = {
    "source": """
        APF AllpassC AllpassL AllpassN BAllPass BBandPass BBandStop BHiPass BHiPass4 BHiShelf
        BLowPass BLowPass4 BLowShelf BPF BPZ2 BPeakEQ BRF BRZ2 BufAllpassC BufAllpassL BufAllpassN
        BufCombC BufCombL BufCombN BufDelayC BufDelayL BufDelayN BufWr Changed CheckBadValues CombC
        CombL CombN Decay Decay2 DelTapWr DelayC DelayL DelayN DetectSilence DiskOut DynKlank FOS
        Formlet FreeVerb GVerb HPF HPZ1 HPZ2 Hasher HilbertFIR Integrator LPF LPZ1 LPZ2 Lag Lag2
        Lag2UD Lag3 Lag3UD LagUD LeakDC LinExp LinPan2 LocalOut Median MidEQ MoogFF OffsetOut
        OnePole OneZero Out Pan2 Pan4 PanAz PanB PanB2 Peak PitchShift RHPF RLPF Ramp ReplaceOut
        Resonz Ringz RunningMax RunningMin SOS Sanitize Slew Slope Splay SplayAz SplayZ TDelay
        TwoPole TwoZero XOut ZeroCrossing
    """,
    "sources": "LinSelectX Select SelectX TChoose TWChoose",
    "trigger": "Demand PulseCount SendReply SendTrig SetResetFF Stepper Timer",
    "phase": "BufRd BufWr",
    "frequency": "AmpComp AmpCompA",
    "in_a": "BiPanB2 LinXFade2 XFade2",
    "in_b": "BiPanB2 LinXFade2 XFade2",
    "left": "Balance2 FreeVerb2",
    "right": "Balance2 FreeVerb2",
    "w": "DecodeB2",
    "x": "DecodeB2 Rotate2",
    "y": "DecodeB2 Rotate2",
}
