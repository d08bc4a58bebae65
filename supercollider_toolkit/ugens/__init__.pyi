# Made by `python -m tests.test_stubs`. Do not edit.
# fmt: off
# ruff: noqa
# mypy: disable-error-code="override"
"""Every stock UGen and those of sc3-plugins, with sclang's inputs and keywords.

>>> from supercollider_toolkit import ugens as ug
>>> ug.RLPF.ar(ug.Saw.ar([55, 55.3]), freq=ug.SinOsc.kr(0.2).exprange(200, 2000))

The stock ones take supriya's keywords too.
A list as an input makes one UGen for each of its items. `help(ug.RLPF.ar)` shows the inputs.
A signal has sclang's methods, and each is a function here too: `ug.midicps([60, 64])`.
"""

from collections.abc import Callable, Iterator
from typing import Any, Self, Union

from .envelopes import BreakpointEnvelope
from .signals import SignalBase

__all__ = ['Array', 'DoneAction', 'Env', 'Envelope', 'NamedControl', 'Ref', 'VBAPSpeakerArray', 'declare', 'A2K', 'APF', 'AllpassC', 'AllpassL', 'AllpassN', 'AmpComp', 'AmpCompA', 'Amplitude', 'AudioIn', 'BAllPass', 'BBandPass', 'BBandStop', 'BHiPass', 'BHiPass4', 'BHiShelf', 'BLowPass', 'BLowPass4', 'BLowShelf', 'BPF', 'BPZ2', 'BPeakEQ', 'BRF', 'BRZ2', 'Balance2', 'Ball', 'BeatTrack', 'BeatTrack2', 'BiPanB2', 'BinaryOpUGen', 'Blip', 'BlockSize', 'BrownNoise', 'BufAllpassC', 'BufAllpassL', 'BufAllpassN', 'BufChannels', 'BufCombC', 'BufCombL', 'BufCombN', 'BufDelayC', 'BufDelayL', 'BufDelayN', 'BufDur', 'BufFrames', 'BufRateScale', 'BufRd', 'BufSampleRate', 'BufSamples', 'BufWr', 'COsc', 'Changed', 'CheckBadValues', 'ClearBuf', 'Clip', 'ClipNoise', 'CoinGate', 'CombC', 'CombL', 'CombN', 'Compander', 'CompanderD', 'ControlDur', 'ControlRate', 'Convolution', 'Convolution2', 'Convolution2L', 'Convolution3', 'Crackle', 'CuspL', 'CuspN', 'DC', 'Dbrown', 'Dbufrd', 'Dbufwr', 'Dconst', 'Ddup', 'Decay', 'Decay2', 'DecodeB2', 'DegreeToKey', 'DelTapRd', 'DelTapWr', 'Delay1', 'Delay2', 'DelayC', 'DelayL', 'DelayN', 'Demand', 'DemandEnvGen', 'DetectIndex', 'DetectSilence', 'Dgeom', 'Dibrown', 'DiskIn', 'DiskOut', 'Diwhite', 'Done', 'Dpoll', 'Drand', 'Dreset', 'Dseq', 'Dser', 'Dseries', 'Dshuf', 'Dstutter', 'Dswitch', 'Dswitch1', 'Dunique', 'Dust', 'Dust2', 'Duty', 'Dwhite', 'Dwrand', 'Dxrand', 'DynKlang', 'DynKlank', 'EnvGate', 'EnvGen', 'ExpRand', 'FBSineC', 'FBSineL', 'FBSineN', 'FFT', 'FFTTrigger', 'FOS', 'FSinOsc', 'Fold', 'FoldIndex', 'Formant', 'Formlet', 'Free', 'FreeSelf', 'FreeSelfWhenDone', 'FreeVerb', 'FreeVerb2', 'FreqShift', 'GVerb', 'Gate', 'GbmanL', 'GbmanN', 'Gendy1', 'Gendy2', 'Gendy3', 'GrainBuf', 'GrainFM', 'GrainIn', 'GrainSin', 'GrainTap', 'GrayNoise', 'HPF', 'HPZ1', 'HPZ2', 'Hasher', 'HenonC', 'HenonL', 'HenonN', 'Hilbert', 'HilbertFIR', 'IEnvGen', 'IFFT', 'IRand', 'Impulse', 'In', 'InBus', 'InFeedback', 'InRange', 'InRect', 'InTrig', 'Index', 'IndexInBetween', 'IndexL', 'Integrator', 'K2A', 'KeyState', 'KeyTrack', 'Klang', 'Klank', 'LFClipNoise', 'LFCub', 'LFDClipNoise', 'LFDNoise0', 'LFDNoise1', 'LFDNoise3', 'LFGauss', 'LFNoise0', 'LFNoise1', 'LFNoise2', 'LFPar', 'LFPulse', 'LFSaw', 'LFTri', 'LPF', 'LPZ1', 'LPZ2', 'Lag', 'Lag2', 'Lag2UD', 'Lag3', 'Lag3UD', 'LagIn', 'LagUD', 'LastValue', 'Latch', 'LatoocarfianC', 'LatoocarfianL', 'LatoocarfianN', 'LeakDC', 'LeastChange', 'Limiter', 'LinCongC', 'LinCongL', 'LinCongN', 'LinExp', 'LinLin', 'LinPan2', 'LinRand', 'LinSelectX', 'LinXFade2', 'Line', 'Linen', 'LocalBuf', 'LocalIn', 'LocalOut', 'Logistic', 'LorenzL', 'Loudness', 'MFCC', 'MantissaMask', 'MaxLocalBufs', 'Median', 'MidEQ', 'Mix', 'ModDif', 'MoogFF', 'MostChange', 'MouseButton', 'MouseX', 'MouseY', 'MulAdd', 'MultiTap', 'NRand', 'NodeID', 'Normalizer', 'NumAudioBuses', 'NumBuffers', 'NumChannels', 'NumControlBuses', 'NumInputBuses', 'NumOutputBuses', 'NumRunningSynths', 'OffsetOut', 'OnePole', 'OneZero', 'Onsets', 'Osc', 'OscN', 'Out', 'PMOsc', 'PSinGrain', 'PV_Add', 'PV_BinScramble', 'PV_BinShift', 'PV_BinWipe', 'PV_BrickWall', 'PV_ConformalMap', 'PV_Conj', 'PV_Copy', 'PV_CopyPhase', 'PV_Diffuser', 'PV_Div', 'PV_HainsworthFoote', 'PV_JensenAndersen', 'PV_LocalMax', 'PV_MagAbove', 'PV_MagBelow', 'PV_MagClip', 'PV_MagDiv', 'PV_MagFreeze', 'PV_MagMul', 'PV_MagNoise', 'PV_MagShift', 'PV_MagSmear', 'PV_MagSquared', 'PV_Max', 'PV_Min', 'PV_Mul', 'PV_PhaseShift', 'PV_PhaseShift270', 'PV_PhaseShift90', 'PV_RandComb', 'PV_RandWipe', 'PV_RectComb', 'PV_RectComb2', 'PackFFT', 'Pan2', 'Pan4', 'PanAz', 'PanB', 'PanB2', 'PartConv', 'Pause', 'PauseSelf', 'PauseSelfWhenDone', 'Peak', 'PeakFollower', 'Phasor', 'PingPong', 'PinkNoise', 'Pitch', 'PitchShift', 'PlayBuf', 'Pluck', 'Poll', 'Pulse', 'PulseCount', 'PulseDivider', 'QuadC', 'QuadL', 'QuadN', 'RHPF', 'RLPF', 'RadiansPerSample', 'Ramp', 'Rand', 'RandID', 'RandSeed', 'RecordBuf', 'ReplaceOut', 'Resonz', 'Ringz', 'Rotate2', 'RunningMax', 'RunningMin', 'RunningSum', 'SOS', 'SampleDur', 'SampleRate', 'Sanitize', 'Saw', 'Schmidt', 'ScopeOut', 'ScopeOut2', 'Select', 'SelectX', 'SelectXFocus', 'SendPeakRMS', 'SendReply', 'SendTrig', 'SetBuf', 'SetResetFF', 'Shaper', 'Silence', 'Silent', 'SinOsc', 'SinOscFB', 'Slew', 'Slope', 'SoundIn', 'SpecCentroid', 'SpecFlatness', 'SpecPcile', 'Splay', 'SplayAz', 'SplayZ', 'Spring', 'StandardL', 'StandardN', 'Stepper', 'StereoConvolution2L', 'SubsampleOffset', 'Sum3', 'Sum4', 'Sweep', 'SyncSaw', 'T2A', 'T2K', 'TBall', 'TChoose', 'TDelay', 'TDuty', 'TExpRand', 'TGrains', 'TIRand', 'TRand', 'TWChoose', 'TWindex', 'Tap', 'Timer', 'ToggleFF', 'Trig', 'Trig1', 'TwoPole', 'TwoZero', 'UnaryOpUGen', 'Unpack1FFT', 'UnpackFFT', 'VDiskIn', 'VOsc', 'VOsc3', 'VarLag', 'VarSaw', 'Vibrato', 'Warp1', 'WhiteNoise', 'Wrap', 'WrapIndex', 'XFade2', 'XIn', 'XInFeedback', 'XLine', 'XOut', 'ZeroCrossing']

class _Signal(SignalBase):
    """A UGen's output, a number or several channels of those."""
    def __add__(self, other: Any, /) -> _Signal: ...
    def __sub__(self, other: Any, /) -> _Signal: ...
    def __mul__(self, other: Any, /) -> _Signal: ...
    def __truediv__(self, other: Any, /) -> _Signal: ...
    def __floordiv__(self, other: Any, /) -> _Signal: ...
    def __mod__(self, other: Any, /) -> _Signal: ...
    def __pow__(self, other: Any, /) -> _Signal: ...
    def __and__(self, other: Any, /) -> _Signal: ...
    def __or__(self, other: Any, /) -> _Signal: ...
    def __xor__(self, other: Any, /) -> _Signal: ...
    def __lshift__(self, other: Any, /) -> _Signal: ...
    def __rshift__(self, other: Any, /) -> _Signal: ...
    def __radd__(self, other: Any, /) -> _Signal: ...
    def __rsub__(self, other: Any, /) -> _Signal: ...
    def __rmul__(self, other: Any, /) -> _Signal: ...
    def __rtruediv__(self, other: Any, /) -> _Signal: ...
    def __rfloordiv__(self, other: Any, /) -> _Signal: ...
    def __rmod__(self, other: Any, /) -> _Signal: ...
    def __rpow__(self, other: Any, /) -> _Signal: ...
    def __rand__(self, other: Any, /) -> _Signal: ...
    def __ror__(self, other: Any, /) -> _Signal: ...
    def __rxor__(self, other: Any, /) -> _Signal: ...
    def __rlshift__(self, other: Any, /) -> _Signal: ...
    def __rrshift__(self, other: Any, /) -> _Signal: ...
    def __lt__(self, other: Any, /) -> _Signal: ...
    def __le__(self, other: Any, /) -> _Signal: ...
    def __gt__(self, other: Any, /) -> _Signal: ...
    def __ge__(self, other: Any, /) -> _Signal: ...
    def __eq__(self, other: Any, /) -> _Signal: ...
    def __ne__(self, other: Any, /) -> _Signal: ...
    def __neg__(self) -> _Signal: ...
    def __pos__(self) -> _Signal: ...
    def __abs__(self) -> _Signal: ...
    def __invert__(self) -> _Signal: ...
    def __ceil__(self) -> _Signal: ...
    def __floor__(self) -> _Signal: ...
    def __round__(self, digits: Any = ..., /) -> _Signal: ...
    def __getitem__(self, index: Any, /) -> _Signal: ...
    def __setitem__(self, index: Any, value: Any, /) -> None: ...
    def __iter__(self) -> Iterator[_Signal]: ...
    def __len__(self) -> int: ...
    def abs(self) -> _Signal:
        """The absolute value."""
    def absdif(self, expr: Any) -> _Signal:
        """The distance between the two."""
    def absdiff(self, expr: Any) -> _Signal:
        """The distance between the two."""
    def acos(self) -> _Signal:
        """The arccosine."""
    def am_clip(self, expr: Any) -> _Signal:
        """a * b, but 0 where b is negative."""
    def amclip(self, expr: Any) -> _Signal:
        """a * b, but 0 where b is negative."""
    def ampdb(self) -> _Signal:
        """From a factor to decibels."""
    def amplitude_to_db(self) -> _Signal:
        """From a factor to decibels."""
    def asArray(self) -> _Signal:
        """Its channels, even if there is only one."""
    def asFloat(self) -> _Signal:
        """The signal as it is."""
    def asInteger(self) -> _Signal:
        """A number's whole part. The server leaves a signal as it is."""
    def asin(self) -> _Signal:
        """The arcsine."""
    def at(self, index: Any) -> _Signal:
        """The item at an index, or those at a list of them. To choose by a signal, use `ug.Select`."""
    def atan(self) -> _Signal:
        """The arctangent."""
    def atan2(self, expr: Any) -> _Signal:
        """The angle of the point with this y and that x."""
    def bi_lin_rand(self) -> _Signal:
        """Random, to either side of 0, and likelier near it."""
    def bi_rand(self) -> _Signal:
        """Random, from minus the signal to the signal."""
    def biexp(self, inCenter: Any, inMin: Any, inMax: Any, outCenter: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Two `explin`s that meet at a centre."""
    def bilin(self, inCenter: Any, inMin: Any, inMax: Any, outCenter: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Two `linlin`s that meet at a centre."""
    def bilinrand(self) -> _Signal:
        """Random, to either side of 0, and likelier near it."""
    def bipolar(self, mul: Any = 1) -> _Signal:
        """Scale a UGen's usual range to between `-mul` and `mul`."""
    def bitAnd(self, expr: Any) -> _Signal:
        """The bits that both have."""
    def bitNot(self) -> _Signal:
        """The bits of its whole part, inverted."""
    def bitOr(self, expr: Any) -> _Signal:
        """The bits that either has."""
    def bitXor(self, expr: Any) -> _Signal:
        """The bits that only one has."""
    def blend(self, that: Any, blendFrac: Any = 0.5) -> _Signal:
        """Crossfade to `that`: at equal power if either is audio, and otherwise in a straight line."""
    @property
    def calculation_rate(self) -> Any: ...
    def ceil(self) -> _Signal:
        """Rounded up to a whole number."""
    def checkBadValues(self, id: Any = 0, post: Any = 2) -> _Signal:
        """Print a line when it is NaN, infinite or denormal, and pass it on."""
    def choose(self) -> _Signal:
        """One of its items, drawn once as the graph is built."""
    def clear(self) -> _Signal:
        """Fill a LocalBuf with zeros as the synth starts, and return the buffer."""
    def clip(self, lo: Any = 0, hi: Any = 1, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Keep it between `lo` and `hi`."""
    def clip2(self, expr: Any = 1) -> _Signal:
        """Clipped to between -b and b."""
    def clipAt(self, index: Any) -> _Signal:
        """Like `at`, stopping at either end."""
    def clump(self, groupSize: Any) -> _Signal:
        """Its items, in groups of so many."""
    def coin(self) -> _Signal:
        """1 with this probability, and otherwise 0."""
    def collect(self, function: Any) -> _Signal:
        """What `function(item, index)` gives for each item. It need not take the index."""
    def cos(self) -> _Signal:
        """The cosine, of radians."""
    def cosh(self) -> _Signal:
        """The hyperbolic cosine."""
    def cpsmidi(self) -> _Signal:
        """From Hz to a MIDI note."""
    def cpsoct(self) -> _Signal:
        """From Hz to octaves."""
    def cubed(self) -> _Signal:
        """The cube."""
    def curvelin(self, inMin: Any = 0, inMax: Any = 1, outMin: Any = 0, outMax: Any = 1, curve: Any = -4, clip: Any = 'minmax') -> _Signal:
        """The inverse of `lincurve`."""
    def curverange(self, lo: Any = 0, hi: Any = 1, curve: Any = -4) -> _Signal:
        """Like `range`, along a curve: 0 is straight, and a negative one rises early."""
    def db_to_amplitude(self) -> _Signal:
        """From decibels to a factor."""
    def dbamp(self) -> _Signal:
        """From decibels to a factor."""
    def degrad(self) -> _Signal:
        """From degrees to radians."""
    def degreeToKey(self, scale: Any, stepsPerOctave: Any = 12) -> _Signal:
        """The note of a degree, in a scale that is a buffer or a list of semitones."""
    def difference_of_squares(self, expr: Any) -> _Signal:
        """a * a - b * b."""
    def differentiate(self) -> _Signal:
        """Each item, less the one before."""
    def difsqr(self, expr: Any) -> _Signal:
        """a * a - b * b."""
    def digit_value(self) -> _Signal:
        """Compute the digit value of UGen graph."""
    def distort(self) -> _Signal:
        """x / (1 + |x|): a soft saturation."""
    def div(self, expr: Any) -> _Signal:
        """The quotient, rounded down."""
    def dpoll(self, label: Any = None, run: Any = 1, trigid: Any = -1) -> _Signal:
        """Print each value of a demand stream, and pass it on."""
    def drop(self, n: Any) -> _Signal:
        """All but its first `n` items, or its last if `n` is negative."""
    def dup(self, n: Any = 2) -> _Signal:
        """So many channels of it: sclang's `!`. `ug.dup(function, n)` calls a function for each."""
    def dupEach(self, n: Any = 2) -> _Signal:
        """Each item so many times."""
    def eq(self, expr: Any) -> _Signal:
        """1 where the two are equal, and otherwise 0."""
    def exceeds(self, expr: Any) -> _Signal:
        """The signal, but 0 below the threshold."""
    def excess(self, expr: Any = 1) -> _Signal:
        """What `clip2` takes off."""
    def exp(self) -> _Signal:
        """e to this power."""
    def expexp(self, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Like `linlin`, with equal ratios staying equal ratios."""
    def explin(self, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Like `linlin`, with equal ratios becoming equal steps."""
    def exponential(self) -> _Signal:
        """e to this power."""
    def exponential_rand_range(self, expr: Any) -> _Signal:
        """Random, between the two, and even in ratio."""
    def exprand(self, expr: Any) -> _Signal:
        """Random, between the two, and even in ratio."""
    def exprange(self, lo: Any = 0.01, hi: Any = 1) -> _Signal:
        """Like `range`, in equal ratios. Neither end can be 0."""
    def fftSize(self) -> _Signal:
        """The size of an FFT chain's frames."""
    def fill(self, expr: Any) -> _Signal: ...
    def first(self) -> _Signal:
        """Its first item."""
    def firstArg(self, expr: Any) -> _Signal:
        """The signal, computed after the other: sclang's `<!`."""
    def first_arg(self, expr: Any) -> _Signal:
        """The signal, computed after the other: sclang's `<!`."""
    def flat(self) -> _Signal:
        """All its channels, with no nesting."""
    def flatten(self, numLevels: Any = None) -> _Signal:
        """Its channels with no nesting, or with so many levels of it taken out."""
    def floor(self) -> _Signal:
        """Rounded down to a whole number."""
    def flop(self) -> _Signal:
        """Rows made columns, with short rows repeated."""
    def fold(self, lo: Any = 0, hi: Any = 0) -> _Signal:
        """Where it passes `lo` or `hi`, reflect it."""
    def fold2(self, expr: Any = 1) -> _Signal:
        """Folded to between -b and b."""
    def frac(self) -> _Signal:
        """How far it is above a whole number."""
    def fractional_part(self) -> _Signal:
        """How far it is above a whole number."""
    def gcd(self, expr: Any) -> _Signal:
        """The greatest common divisor."""
    def hanWindow(self) -> _Signal:
        """A Hann window from 0 to 1."""
    def hanning_window(self) -> _Signal:
        """A Hann window from 0 to 1."""
    def hypot(self, expr: Any) -> _Signal:
        """The root of the sum of the squares."""
    def hypotApx(self, expr: Any) -> _Signal:
        """A quick approximation of `hypot`."""
    def hypotx(self, expr: Any) -> _Signal:
        """A quick approximation of `hypot`."""
    def hz_to_midi(self) -> _Signal:
        """From Hz to a MIDI note."""
    def hz_to_octave(self) -> _Signal:
        """From Hz to octaves."""
    def if_(self, trueUGen: Any, falseUGen: Any) -> _Signal:
        """`trueUGen` where the signal is 1, and `falseUGen` where it is 0."""
    def integrate(self) -> _Signal:
        """The running sums of its items."""
    def is_equal_to(self, expr: Any) -> _Signal:
        """1 where the two are equal, and otherwise 0."""
    def is_not_equal_to(self, expr: Any) -> _Signal:
        """1 where the two differ, and otherwise 0."""
    def keep(self, n: Any) -> _Signal:
        """Its first `n` items, or its last if `n` is negative."""
    def lag(self, t1: Any = 0.1, t2: Any = None) -> _Signal:
        """Follow the signal along an exponential curve. It takes `t1` seconds, or `t2` on the way down."""
    def lag2(self, t1: Any = 0.1, t2: Any = None) -> _Signal:
        """Two `lag`s in a row, for a softer start. It takes `t1` seconds, or `t2` on the way down."""
    def lag2ud(self, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> _Signal:
        """Two `lag`s in a row, for a softer start. It has a time up and a time down."""
    def lag3(self, t1: Any = 0.1, t2: Any = None) -> _Signal:
        """Three `lag`s in a row. It takes `t1` seconds, or `t2` on the way down."""
    def lag3ud(self, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> _Signal:
        """Three `lag`s in a row. It has a time up and a time down."""
    def lagged(self, lag_time_up: Any = 0.5, lag_time_down: Any = None, factor: Any = 1) -> _Signal:
        """Lag UGen graph."""
    def lagud(self, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> _Signal:
        """Follow the signal along an exponential curve. It has a time up and a time down."""
    def last(self) -> _Signal:
        """Its last item."""
    def lcm(self, expr: Any) -> _Signal:
        """The least common multiple."""
    def leftShift(self, expr: Any) -> _Signal:
        """Its bits, moved up."""
    def lin_rand(self) -> _Signal:
        """Random, from 0 to the signal, and likelier near 0."""
    def lincurve(self, inMin: Any = 0, inMax: Any = 1, outMin: Any = 0, outMax: Any = 1, curve: Any = -4, clip: Any = 'minmax') -> _Signal:
        """Like `linlin`, along a curve as an envelope's."""
    def linexp(self, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Like `linlin`, with equal steps becoming equal ratios. The result cannot reach 0."""
    def linlin(self, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> _Signal:
        """Map one range to another in a straight line, after clipping it as `prune` does."""
    def linrand(self) -> _Signal:
        """Random, from 0 to the signal, and likelier near 0."""
    def log(self) -> _Signal:
        """The natural logarithm."""
    def log10(self) -> _Signal:
        """The logarithm to base 10."""
    def log2(self) -> _Signal:
        """The logarithm to base 2."""
    def madd(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """The signal times `mul`, plus `add`, in one UGen."""
    def max(self, expr: Any = 0) -> _Signal:
        """The greater of the two."""
    def maxItem(self) -> _Signal:
        """The greatest of its items."""
    def mean(self) -> _Signal:
        """The average of its items."""
    def midi_to_hz(self) -> _Signal:
        """From a MIDI note to Hz."""
    def midicps(self) -> _Signal:
        """From a MIDI note to Hz."""
    def midiratio(self) -> _Signal:
        """From semitones to a ratio."""
    def min(self, expr: Any) -> _Signal:
        """The lesser of the two."""
    def minItem(self) -> _Signal:
        """The least of its items."""
    def minNyquist(self) -> _Signal:
        """Keep a frequency to half the sample rate."""
    def minval(self) -> _Signal:
        """The lowest value of an LFGauss, which depends on its width."""
    def mirror(self) -> _Signal:
        """Its items, and then back to the first."""
    def mirror1(self) -> _Signal:
        """Like `mirror`, without the first again, so that it can be repeated."""
    def mix(self, channel_count: Any = 1) -> _Signal:
        """Sum all its channels to so many, taking them in turn."""
    def mod(self, expr: Any) -> _Signal:
        """The remainder."""
    def moddif(self, that: Any = 0, mod: Any = 1) -> _Signal:
        """The distance to `that` on a circle of length `mod`."""
    def ne(self, expr: Any) -> _Signal:
        """1 where the two differ, and otherwise 0."""
    def neg(self) -> _Signal:
        """The signal with its sign turned."""
    def normalize(self, min: Any = 0, max: Any = 1) -> _Signal:
        """Scaled so that its least item is `min` and its greatest `max`."""
    def normalizeSum(self) -> _Signal:
        """Scaled so that its items add up to 1."""
    def not_(self) -> _Signal:
        """1 where the signal is 0 or less, and otherwise 0."""
    def numChannels(self) -> _Signal:
        """How many channels a signal or a LocalBuf has."""
    def numFrames(self) -> _Signal:
        """A LocalBuf's length."""
    def octave_to_hz(self) -> _Signal:
        """From octaves to Hz."""
    def octcps(self) -> _Signal:
        """From octaves to Hz."""
    def poll(self, trig: Any = 10, label: Any = None, trigid: Any = -1) -> _Signal:
        """Print its value at each trigger, or so many times a second, and pass it on."""
    def pow(self, expr: Any) -> _Signal:
        """The power, which is negative for a negative signal."""
    def product(self) -> _Signal:
        """Its items, multiplied together."""
    def prune(self, min: Any, max: Any, type: Any = None) -> _Signal:
        """Clip it at both ends for "minmax", at one for "min" or "max", and otherwise not at all."""
    def pvcalc(self, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> _Signal:
        """Change an FFT chain by `func(magnitudes, phases)`, which returns both or the first."""
    def pvcalc2(self, chain2: Any, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> _Signal:
        """Like `pvcalc`, but `func` gets the magnitudes and phases of a second chain too."""
    def pvcollect(self, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> _Signal:
        """Change each bin by `func(magnitude, phase, bin, index)`, which returns both or the first."""
    def raddeg(self) -> _Signal:
        """From radians to degrees."""
    def ramp(self) -> _Signal:
        """The signal, clipped to between 0 and 1."""
    def rand(self) -> _Signal:
        """Random, from 0 to the signal."""
    def rand2(self) -> _Signal:
        """Random, from minus the signal to the signal."""
    def rand_range(self, expr: Any) -> _Signal:
        """Random, between the two."""
    def range(self, lo: Any = 0, hi: Any = 1) -> _Signal:
        """Scale a UGen's usual range, -1 to 1 or 0 to 1, to between `lo` and `hi`."""
    def rate(self) -> str:
        """One of "audio", "control", "scalar" and "demand". Of several channels, the fastest."""
    def ratio_to_semitones(self) -> _Signal:
        """From a ratio to semitones."""
    def ratiomidi(self) -> _Signal:
        """From a ratio to semitones."""
    def reciprocal(self) -> _Signal:
        """1 divided by it."""
    def rectWindow(self) -> _Signal:
        """1 from 0 to 1, and 0 outside."""
    def rectangle_window(self) -> _Signal:
        """1 from 0 to 1, and 0 outside."""
    def reverse(self) -> _Signal:
        """Its items, last first."""
    def rightShift(self, expr: Any) -> _Signal:
        """Its bits, moved down."""
    def ring1(self, expr: Any) -> _Signal:
        """a * b + a."""
    def ring2(self, expr: Any) -> _Signal:
        """a * b + a + b."""
    def ring3(self, expr: Any) -> _Signal:
        """a * a * b."""
    def ring4(self, expr: Any) -> _Signal:
        """a * a * b - a * b * b."""
    def rotate(self, n: Any = 1) -> _Signal:
        """Its items, moved so many places later, with the last coming round to the front."""
    def round(self, expr: Any = 1) -> _Signal:
        """The nearest multiple."""
    def roundUp(self, expr: Any = 1) -> _Signal:
        """The next multiple up."""
    def round_up(self, expr: Any = 1) -> _Signal:
        """The next multiple up."""
    def rrand(self, expr: Any) -> _Signal:
        """Random, between the two."""
    def s_curve(self) -> _Signal:
        """An S from 0 to 1."""
    def sanitize(self) -> _Signal:
        """Put 0 where it is NaN, infinite or denormal."""
    def scale(self, input_minimum: Any, input_maximum: Any, output_minimum: Any, output_maximum: Any, exponential: Any = False) -> _Signal:
        """Scale UGen graph."""
    def scale_negative(self, expr: Any) -> _Signal:
        """The signal, with its negative part scaled."""
    def scaleneg(self, expr: Any) -> _Signal:
        """The signal, with its negative part scaled."""
    def scramble(self) -> _Signal:
        """Its items, shuffled once as the graph is built."""
    def scurve(self) -> _Signal:
        """An S from 0 to 1."""
    def semitones_to_ratio(self) -> _Signal:
        """From semitones to a ratio."""
    def set(self, values: Any, offset: Any = 0) -> _Signal:
        """Write values into a LocalBuf as the synth starts, and return the buffer."""
    def sign(self) -> _Signal:
        """-1, 0 or 1."""
    def signalRange(self) -> str:
        """What `range` takes it for: "unipolar", from 0 to 1, or "bipolar"."""
    def silence(self) -> _Signal:
        """Silence (zero-out) UGen graph."""
    def sin(self) -> _Signal:
        """The sine, of radians."""
    def sinh(self) -> _Signal:
        """The hyperbolic sine."""
    def size(self) -> int:
        """How many items it has. As in sclang, a single signal has 0."""
    def slew(self, up: Any = 1, down: Any = 1) -> _Signal:
        """Let it rise and fall by at most so much a second."""
    def snap(self, resolution: Any = 1, margin: Any = 0.05, strength: Any = 1) -> _Signal:
        """Round it only where it is within `margin` of a multiple."""
    def softRound(self, resolution: Any = 1, margin: Any = 0.05, strength: Any = 1) -> _Signal:
        """Round it except where it is within `margin` of a multiple."""
    def softclip(self) -> _Signal:
        """A saturation that leaves -0.5 to 0.5 as it is."""
    def sqrdif(self, expr: Any) -> _Signal:
        """(a - b) ** 2."""
    def sqrsum(self, expr: Any) -> _Signal:
        """(a + b) ** 2."""
    def sqrt(self) -> _Signal:
        """The square root, which is negative for a negative signal."""
    def square_of_difference(self, expr: Any) -> _Signal:
        """(a - b) ** 2."""
    def square_of_sum(self, expr: Any) -> _Signal:
        """(a + b) ** 2."""
    def squared(self) -> _Signal:
        """The square."""
    def stutter(self, n: Any = 2) -> _Signal:
        """The older name of `dupEach`."""
    def sum(self, function: Any = None) -> _Signal:
        """All its channels in one. `ug.Mix` sums stereo voices to stereo, as sclang's `sum` does.

        With a function, it is the `ug.Mix` of what that gives for each item.
        """
    def sum3_rand(self) -> _Signal:
        """Random, to either side of 0, in a bell curve."""
    def sum3rand(self) -> _Signal:
        """Random, to either side of 0, in a bell curve."""
    def sum_of_squares(self, expr: Any) -> _Signal:
        """a * a + b * b."""
    def sumsqr(self, expr: Any) -> _Signal:
        """a * a + b * b."""
    def tan(self) -> _Signal:
        """The tangent, of radians."""
    def tanh(self) -> _Signal:
        """The hyperbolic tangent: a smooth saturation."""
    def thresh(self, expr: Any) -> _Signal:
        """The signal, but 0 below the threshold."""
    def through(self) -> _Signal:
        """Pass through UGen graph."""
    def transpose(self, semitones: Any) -> _Signal:
        """Compute transposition of UGen graph by ``expr`` in semitones."""
    def triWindow(self) -> _Signal:
        """A triangle from 0 to 1."""
    def triangle_window(self) -> _Signal:
        """A triangle from 0 to 1."""
    def trunc(self, expr: Any = 1) -> _Signal:
        """The next multiple down."""
    def truncate(self, expr: Any = 1) -> _Signal:
        """The next multiple down."""
    def unbubble(self) -> _Signal:
        """Its item if it has only one, and otherwise itself."""
    def unipolar(self, mul: Any = 1) -> _Signal:
        """Scale a UGen's usual range to between 0 and `mul`."""
    def unsignedRightShift(self, expr: Any) -> _Signal:
        """Its bits, moved down without the sign."""
    def unsigned_shift(self, expr: Any) -> _Signal:
        """Its bits, moved down without the sign."""
    def varlag(self, time: Any = 0.1, curvature: Any = 0, warp: Any = 5, start: Any = None) -> _Signal:
        """Follow the signal in a straight line or along one of an envelope's curves."""
    def wchoose(self, weights: Any) -> _Signal:
        """Like `choose`, with a weight for each item."""
    def welWindow(self) -> _Signal:
        """Half a sine from 0 to 1."""
    def welch_window(self) -> _Signal:
        """Half a sine from 0 to 1."""
    def wrap(self, lo: Any = 0, hi: Any = 1) -> _Signal:
        """Where it passes `lo` or `hi`, bring it back in from the other.

        As in sclang, plain whole numbers reach `hi`.
        """
    def wrap2(self, expr: Any = 1) -> _Signal:
        """Wrapped to between -b and b."""
    def wrapAt(self, index: Any) -> _Signal:
        """Like `at`, going round past either end."""
    def wrapExtend(self, length: Any) -> _Signal:
        """Its items, repeated or cut to a length."""

class Env(BreakpointEnvelope):
    """Levels, the seconds between them and the curves that join them.

    >>> Env([0, 1, 0], [0.01, 2], "sine").kr(doneAction=2)
    >>> Env.asr(0.01, 1, 0.5).ar(2, gate)

    A curve is a number or a name. A list in place of a level, a time or a curve makes a channel
    for each of its items.
    """
    def __init__(self, levels: Any = ..., times: Any = ..., curve: Any = 'lin', releaseNode: Any = None, loopNode: Any = None, offset: Any = 0, *, amplitudes: Any = ..., durations: Any = ..., curves: Any = 'lin', release_node: Any = None, loop_node: Any = None) -> None: ...
    @classmethod
    def adsr(cls, attackTime: Any = 0.01, decayTime: Any = 0.3, sustainLevel: Any = 0.5, releaseTime: Any = 1, peakLevel: Any = 1, curve: Any = -4, bias: Any = 0, *, decay_time: Any = 0.3, sustain: Any = 0.5, peak: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """Up, down to a part of the peak, hold while the gate is open, and down."""
    @property
    def amplitudes(self) -> Any: ...
    def ar(self, doneAction: Any = 0, gate: Any = 1, timeScale: Any = 1, levelScale: Any = 1, levelBias: Any = 0, *, done_action: Any = 0, time_scale: Any = 1, level_scale: Any = 1, level_bias: Any = 0) -> _Signal:
        """Play it at audio rate. With `doneAction=2` its end frees the synth."""
    def asArray(self) -> Any:
        """The numbers that `EnvGen` reads, for a control that takes an envelope."""
    def asArrayForInterpolation(self) -> Any:
        """The same for `IEnvGen`."""
    def asSignal(self, length: Any = 400) -> Any:
        """The same as `discretize`."""
    @classmethod
    def asr(cls, attackTime: Any = 0.01, sustainLevel: Any = 1, releaseTime: Any = 1, curve: Any = -4, *, sustain: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """Up, hold while the gate is open, and down."""
    def at(self, time: Any) -> Any:
        """Its level at a time, or at each of a list. Several channels give a level each."""
    def blend(self, argAnotherEnv: Any, argBlendFrac: Any = 0.5) -> Self:
        """One between this and another. A curve that has a name is taken as it is."""
    circle: Callable[..., Env]
    def curverange(self, lo: Any = 0, hi: Any = 1, curve: Any = -4) -> Self:
        """Like `range`, with its levels along a curve."""
    @property
    def curves(self) -> Any: ...
    @classmethod
    def cutoff(cls, releaseTime: Any = 0.1, level: Any = 1, curve: Any = 'lin') -> Self:
        """Hold while the gate is open, and down."""
    @classmethod
    def dadsr(cls, delayTime: Any = 0.1, attackTime: Any = 0.01, decayTime: Any = 0.3, sustainLevel: Any = 0.5, releaseTime: Any = 1, peakLevel: Any = 1, curve: Any = -4, bias: Any = 0, *, delay_time: Any = 0.1, decay_time: Any = 0.3, sustain: Any = 0.5, peak: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """An `adsr` that waits first."""
    def delay(self, delay: Any) -> Self:
        """The same shape, so many seconds later."""
    def discretize(self, n: Any = 1024) -> Any:
        """So many levels at even times, for a buffer or a wavetable."""
    @property
    def duration(self) -> Any: ...
    @property
    def durations(self) -> Any: ...
    @property
    def envelope_segments(self) -> Any: ...
    def exprange(self, lo: Any = 0.01, hi: Any = 1) -> Self:
        """Like `range`, with its levels in equal ratios."""
    @classmethod
    def from_segments(cls, initial_amplitude: Any = 0, segments: Any = None, release_node: Any = None, loop_node: Any = None, offset: Any = None) -> Self: ...
    @property
    def initial_amplitude(self) -> Any: ...
    def isSustained(self) -> bool:
        """Whether it holds while its gate is open."""
    def kr(self, doneAction: Any = 0, gate: Any = 1, timeScale: Any = 1, levelScale: Any = 1, levelBias: Any = 0, *, done_action: Any = 0, time_scale: Any = 1, level_scale: Any = 1, level_bias: Any = 0) -> _Signal:
        """Play it at control rate. With `doneAction=2` its end frees the synth."""
    @property
    def levels(self) -> Any: ...
    @classmethod
    def linen(cls, attackTime: Any = 0.01, sustainTime: Any = 1, releaseTime: Any = 1, level: Any = 1, curve: Any = 'lin', *, sustain_time: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """Up, hold and down, in straight lines."""
    @property
    def loop_node(self) -> Any: ...
    @classmethod
    def new(cls, levels: Any = ..., times: Any = ..., curve: Any = 'lin', releaseNode: Any = None, loopNode: Any = None, offset: Any = 0) -> Self:
        """The same as `Env(...)`."""
    @classmethod
    def newClear(cls, numSegments: Any = 8, numChannels: Any = 1) -> Self:
        """A silent one, whose `asArray()` is the default of a control that takes envelopes."""
    @property
    def offset(self) -> Any: ...
    @classmethod
    def pairs(cls, pairs: Any, curve: Any = None) -> Self:
        """From points of a time and a level."""
    @classmethod
    def perc(cls, attackTime: Any = 0.01, releaseTime: Any = 1, level: Any = 1, curve: Any = -4, *, amplitude: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """Up and straight down again."""
    @classmethod
    def percussive(cls, attackTime: Any = 0.01, releaseTime: Any = 1, level: Any = 1, curve: Any = -4, *, amplitude: Any = 1, attack_time: Any = 0.01, release_time: Any = 1) -> Self:
        """Up and straight down again."""
    def range(self, lo: Any = 0, hi: Any = 1) -> Self:
        """The same shape, from `lo` at its lowest to `hi` at its highest."""
    def releaseTime(self) -> Any:
        """The seconds that it takes after its gate closes."""
    @property
    def release_node(self) -> Any: ...
    def serialize(self, **kwargs: Any) -> _Signal: ...
    def serialize_interpolated(self) -> _Signal: ...
    @classmethod
    def sine(cls, dur: Any = 1, level: Any = 1) -> Self:
        """Up and down in a Hann window."""
    @classmethod
    def step(cls, levels: Any = ..., times: Any = ..., releaseNode: Any = None, loopNode: Any = None, offset: Any = 0, *, release_node: Any = None, loop_node: Any = None) -> Self:
        """Each level, held for its time."""
    @property
    def times(self) -> Any: ...
    def to_array(self, length: Any = 1024) -> Any:
        """Convert envelope to a list of floats."""
    def totalDuration(self) -> Any:
        """The seconds that its longest channel takes, without any hold."""
    @classmethod
    def triangle(cls, dur: Any = 1, level: Any = 1, *, duration: Any = 1, amplitude: Any = 1) -> Self:
        """Up and down in straight lines."""
    @classmethod
    def xyc(cls, xyc: Any) -> Self:
        """From points of a time, a level and, if it is not straight, the curve to the next."""

Envelope = Env

class _A2B:
    """Ambisonic A-format to B-format."""
    def ar(self, a: Any, b: Any, c: Any, d: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic A-format to B-format."""
    new = ar
    def __call__(self, a: Any, b: Any, c: Any, d: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic A-format to B-format."""
A2B: _A2B
"""Ambisonic A-format to B-format."""

class _A2K:
    """An audio-rate to control-rate convert UGen."""
    def kr(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """An audio-rate to control-rate convert UGen."""
    new = kr
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """An audio-rate to control-rate convert UGen."""
A2K: _A2K
"""An audio-rate to control-rate convert UGen."""

class _APF:
    """An all-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, radius: Any = 0.8, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440) -> _Signal:
        """An all-pass filter."""
    kr = ar
APF: _APF
"""An all-pass filter."""

class _AY:
    """The AY-3-8910 sound chip of 8-bit computers."""
    def ar(self, tonea: Any = 1777, toneb: Any = 1666, tonec: Any = 1555, noise: Any = 1, control: Any = 7, vola: Any = 15, volb: Any = 15, volc: Any = 15, envfreq: Any = 4, envstyle: Any = 1, chiptype: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The AY-3-8910 sound chip of 8-bit computers."""
    def freqtotone(self, freq: Any) -> Any:
        """The AY-3-8910 sound chip of 8-bit computers."""
AY: _AY
"""The AY-3-8910 sound chip of 8-bit computers."""

class _Allpass1:
    """An allpass filter, as for a phaser."""
    def ar(self, in_: Any, freq: Any = 1200, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass filter, as for a phaser."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 1200, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass filter, as for a phaser."""
Allpass1: _Allpass1
"""An allpass filter, as for a phaser."""

class _Allpass2:
    """An allpass filter, as for a phaser."""
    def ar(self, in_: Any, freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass filter, as for a phaser."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass filter, as for a phaser."""
Allpass2: _Allpass2
"""An allpass filter, as for a phaser."""

class _AllpassC:
    """A cubic-interpolating allpass delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A cubic-interpolating allpass delay line UGen."""
    kr = ar
AllpassC: _AllpassC
"""A cubic-interpolating allpass delay line UGen."""

class _AllpassL:
    """A linear interpolating allpass delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A linear interpolating allpass delay line UGen."""
    kr = ar
AllpassL: _AllpassL
"""A linear interpolating allpass delay line UGen."""

class _AllpassN:
    """A non-interpolating allpass delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A non-interpolating allpass delay line UGen."""
    kr = ar
AllpassN: _AllpassN
"""A non-interpolating allpass delay line UGen."""

class _AmpComp:
    """Basic psychoacoustic amplitude compensation."""
    def ar(self, freq: Any = 261.626, root: Any = 261.626, exp: Any = 0.3333, mul: Any = 1, add: Any = 0, *, frequency: Any = 261.626) -> _Signal:
        """Basic psychoacoustic amplitude compensation."""
    ir = ar
    kr = ar
AmpComp: _AmpComp
"""Basic psychoacoustic amplitude compensation."""

class _AmpCompA:
    """Basic psychoacoustic amplitude compensation (ANSI A-weighting curve)."""
    def ar(self, freq: Any = 1000, root: Any = 0, minAmp: Any = 0.32, rootAmp: Any = 1, mul: Any = 1, add: Any = 0, *, frequency: Any = 1000, min_amp: Any = 0.32, root_amp: Any = 1) -> _Signal:
        """Basic psychoacoustic amplitude compensation (ANSI A-weighting curve)."""
    ir = ar
    kr = ar
AmpCompA: _AmpCompA
"""Basic psychoacoustic amplitude compensation (ANSI A-weighting curve)."""

class _Amplitude:
    """An amplitude follower."""
    def ar(self, in_: Any = ..., attackTime: Any = 0.01, releaseTime: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., attack_time: Any = 0.01, release_time: Any = 0.01) -> _Signal:
        """An amplitude follower."""
    kr = ar
Amplitude: _Amplitude
"""An amplitude follower."""

class _AmplitudeMod:
    """An envelope follower whose times can be modulated."""
    def ar(self, in_: Any = 0, attackTime: Any = 0.01, releaseTime: Any = 0.01, mul: Any = 1, add: Any = 0) -> _Signal:
        """An envelope follower whose times can be modulated."""
    kr = ar
AmplitudeMod: _AmplitudeMod
"""An envelope follower whose times can be modulated."""

class _AnalyseEvents2:
    """Finds the onsets of events, and writes them to a buffer."""
    def ar(self, in_: Any, bufnum: Any = 0, threshold: Any = 0.34, triggerid: Any = 101, circular: Any = 0, pitch: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Finds the onsets of events, and writes them to a buffer."""
    new = ar
    def __call__(self, in_: Any, bufnum: Any = 0, threshold: Any = 0.34, triggerid: Any = 101, circular: Any = 0, pitch: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Finds the onsets of events, and writes them to a buffer."""
AnalyseEvents2: _AnalyseEvents2
"""Finds the onsets of events, and writes them to a buffer."""

class _ArneodoCoulletTresser:
    """Chaos from the Arneodo-Coullet-Tresser attractor."""
    def ar(self, freq: Any = 22050, alpha: Any = 1.5, h: Any = 0.05, xi: Any = 0.5, yi: Any = 0.5, zi: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Arneodo-Coullet-Tresser attractor."""
    new = ar
    def __call__(self, freq: Any = 22050, alpha: Any = 1.5, h: Any = 0.05, xi: Any = 0.5, yi: Any = 0.5, zi: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Arneodo-Coullet-Tresser attractor."""
ArneodoCoulletTresser: _ArneodoCoulletTresser
"""Chaos from the Arneodo-Coullet-Tresser attractor."""

class _Array:
    """Makes a list of numbers or signals on which arithmetic and methods work item by item.

    >>> ug.Array([60, 64, 67]).midicps() * 2
    >>> ug.Array.fill(8, lambda i: ug.SinOsc.ar(110 * (i + 1)) / (i + 1))
    """
    def __call__(self, items: Any = ...) -> _Signal: ...
    def exprand(self, size: Any, minVal: Any, maxVal: Any) -> _Signal:
        """Random values between two, even in ratio."""
    def fill(self, size: Any, function: Any) -> _Signal:
        """What `function(index)` gives for each index. It need not take the index."""
    def geom(self, size: Any, start: Any, grow: Any) -> _Signal:
        """Values in equal ratios."""
    def interpolation(self, size: Any, start: Any = 0, end: Any = 1) -> _Signal:
        """Values in equal steps from `start` to `end`."""
    def linrand(self, size: Any, minVal: Any, maxVal: Any) -> _Signal:
        """Random values between two, and likelier near the first."""
    def rand(self, size: Any, minVal: Any, maxVal: Any) -> _Signal:
        """Random values between two."""
    def rand2(self, size: Any, val: Any) -> _Signal:
        """Random values to either side of 0."""
    def series(self, size: Any, start: Any = 0, step: Any = 1) -> _Signal:
        """Values in equal steps."""
Array: _Array
"""Makes a list of numbers or signals on which arithmetic and methods work item by item.

>>> ug.Array([60, 64, 67]).midicps() * 2
>>> ug.Array.fill(8, lambda i: ug.SinOsc.ar(110 * (i + 1)) / (i + 1))
"""

class _ArrayMax:
    """The greatest of some signals, and its index."""
    def ar(self, array: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The greatest of some signals, and its index."""
    kr = ar
ArrayMax: _ArrayMax
"""The greatest of some signals, and its index."""

class _ArrayMin:
    """The least of some signals, and its index."""
    def ar(self, array: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The least of some signals, and its index."""
    kr = ar
ArrayMin: _ArrayMin
"""The least of some signals, and its index."""

class _AtsAmp:
    """A partial's amplitude in an ATS analysis."""
    def ar(self, atsbuffer: Any, partialNum: Any = 0, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A partial's amplitude in an ATS analysis."""
    kr = ar
AtsAmp: _AtsAmp
"""A partial's amplitude in an ATS analysis."""

class _AtsBand:
    """Resynthesises one residual band of an ATS analysis."""
    def ar(self, atsbuffer: Any, band: Any, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises one residual band of an ATS analysis."""
    new = ar
    def __call__(self, atsbuffer: Any, band: Any, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises one residual band of an ATS analysis."""
AtsBand: _AtsBand
"""Resynthesises one residual band of an ATS analysis."""

class _AtsFreq:
    """A partial's frequency in an ATS analysis."""
    def ar(self, atsbuffer: Any, partialNum: Any = 0, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A partial's frequency in an ATS analysis."""
    kr = ar
AtsFreq: _AtsFreq
"""A partial's frequency in an ATS analysis."""

class _AtsNoiSynth:
    """Resynthesises the partials and the residual of an ATS analysis."""
    def ar(self, atsbuffer: Any, numPartials: Any = 0, partialStart: Any = 0, partialSkip: Any = 1, filePointer: Any = 0, sinePct: Any = 1, noisePct: Any = 1, freqMul: Any = 1, freqAdd: Any = 0, numBands: Any = 25, bandStart: Any = 0, bandSkip: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises the partials and the residual of an ATS analysis."""
    new = ar
    def __call__(self, atsbuffer: Any, numPartials: Any = 0, partialStart: Any = 0, partialSkip: Any = 1, filePointer: Any = 0, sinePct: Any = 1, noisePct: Any = 1, freqMul: Any = 1, freqAdd: Any = 0, numBands: Any = 25, bandStart: Any = 0, bandSkip: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises the partials and the residual of an ATS analysis."""
AtsNoiSynth: _AtsNoiSynth
"""Resynthesises the partials and the residual of an ATS analysis."""

class _AtsNoise:
    """A residual band's energy in an ATS analysis."""
    def ar(self, atsbuffer: Any, bandNum: Any = 0, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A residual band's energy in an ATS analysis."""
    kr = ar
AtsNoise: _AtsNoise
"""A residual band's energy in an ATS analysis."""

class _AtsParInfo:
    """A partial's amplitude and frequency in an ATS analysis."""
    def ar(self, atsbuffer: Any, partialNum: Any = 0, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A partial's amplitude and frequency in an ATS analysis."""
    kr = ar
AtsParInfo: _AtsParInfo
"""A partial's amplitude and frequency in an ATS analysis."""

class _AtsPartial:
    """Resynthesises one partial of an ATS analysis."""
    def ar(self, atsbuffer: Any, partial: Any, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises one partial of an ATS analysis."""
    new = ar
    def __call__(self, atsbuffer: Any, partial: Any, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises one partial of an ATS analysis."""
AtsPartial: _AtsPartial
"""Resynthesises one partial of an ATS analysis."""

class _AtsSynth:
    """Resynthesises the partials of an ATS analysis."""
    def ar(self, atsbuffer: Any, numPartials: Any = 0, partialStart: Any = 0, partialSkip: Any = 1, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises the partials of an ATS analysis."""
    new = ar
    def __call__(self, atsbuffer: Any, numPartials: Any = 0, partialStart: Any = 0, partialSkip: Any = 1, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises the partials of an ATS analysis."""
AtsSynth: _AtsSynth
"""Resynthesises the partials of an ATS analysis."""

class _AttackSlope:
    """How steep a signal's attacks are."""
    def kr(self, input: Any, windowsize: Any = 1024, peakpicksize: Any = 20, leak: Any = 0.999, energythreshold: Any = 0.01, sumthreshold: Any = 20, mingap: Any = 30, numslopesaveraged: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """How steep a signal's attacks are."""
    new = kr
    def __call__(self, input: Any, windowsize: Any = 1024, peakpicksize: Any = 20, leak: Any = 0.999, energythreshold: Any = 0.01, sumthreshold: Any = 20, mingap: Any = 30, numslopesaveraged: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """How steep a signal's attacks are."""
AttackSlope: _AttackSlope
"""How steep a signal's attacks are."""

class _AudioIn:
    """The audio input, with channels counted from 1."""
    def ar(self, channel: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The audio input, with channels counted from 1."""
    new = ar
    def __call__(self, channel: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The audio input, with channels counted from 1."""
AudioIn: _AudioIn
"""The audio input, with channels counted from 1."""

class _AudioMSG:
    """Waveshaping distortion with an index."""
    def ar(self, in_: Any, index: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Waveshaping distortion with an index."""
    new = ar
    def __call__(self, in_: Any, index: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Waveshaping distortion with an index."""
AudioMSG: _AudioMSG
"""Waveshaping distortion with an index."""

class _AverageOutput:
    """The mean since the last trigger."""
    def ar(self, in_: Any, trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean since the last trigger."""
    kr = ar
AverageOutput: _AverageOutput
"""The mean since the last trigger."""

class _B2A:
    """Ambisonic B-format to A-format."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to A-format."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to A-format."""
B2A: _B2A
"""Ambisonic B-format to A-format."""

class _B2Ster:
    """Ambisonic B-format to stereo."""
    def ar(self, w: Any, x: Any, y: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to stereo."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to stereo."""
B2Ster: _B2Ster
"""Ambisonic B-format to stereo."""

class _B2UHJ:
    """Ambisonic B-format to UHJ stereo."""
    def ar(self, w: Any, x: Any, y: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to UHJ stereo."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ambisonic B-format to UHJ stereo."""
B2UHJ: _B2UHJ
"""Ambisonic B-format to UHJ stereo."""

class _BAllPass:
    """An all-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """An all-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """An all-pass filter."""
BAllPass: _BAllPass
"""An all-pass filter."""

class _BBandPass:
    """A band-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, bw: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, bandwidth: Any = 1) -> _Signal:
        """A band-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, bw: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, bandwidth: Any = 1) -> _Signal:
        """A band-pass filter."""
BBandPass: _BBandPass
"""A band-pass filter."""

class _BBandStop:
    """A band-stop filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, bw: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, bandwidth: Any = 1) -> _Signal:
        """A band-stop filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, bw: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, bandwidth: Any = 1) -> _Signal:
        """A band-stop filter."""
BBandStop: _BBandStop
"""A band-stop filter."""

class _BBlockerBuf:
    """Runs a buffer as a Betablocker program."""
    def ar(self, freq: Any, bufnum: Any = 0, startpoint: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Runs a buffer as a Betablocker program."""
    new = ar
    def __call__(self, freq: Any, bufnum: Any = 0, startpoint: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Runs a buffer as a Betablocker program."""
BBlockerBuf: _BBlockerBuf
"""Runs a buffer as a Betablocker program."""

class _BFDecode1:
    """Decodes ambisonic B-format for a speaker."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, azimuth: Any = 0, elevation: Any = 0, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Decodes ambisonic B-format for a speaker."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, azimuth: Any = 0, elevation: Any = 0, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Decodes ambisonic B-format for a speaker."""
BFDecode1: _BFDecode1
"""Decodes ambisonic B-format for a speaker."""

class _BFEncode1:
    """An ambisonic B-format panner."""
    def ar(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
    new = ar
    def __call__(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
BFEncode1: _BFEncode1
"""An ambisonic B-format panner."""

class _BFEncode2:
    """An ambisonic B-format panner."""
    def ar(self, in_: Any, point_x: Any = 1, point_y: Any = 1, elevation: Any = 0, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
    new = ar
    def __call__(self, in_: Any, point_x: Any = 1, point_y: Any = 1, elevation: Any = 0, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
BFEncode2: _BFEncode2
"""An ambisonic B-format panner."""

class _BFEncodeSter:
    """An ambisonic B-format panner for a stereo signal."""
    def ar(self, l: Any, r: Any, azimuth: Any = 0, width: Any = 1.5708, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner for a stereo signal."""
    new = ar
    def __call__(self, l: Any, r: Any, azimuth: Any = 0, width: Any = 1.5708, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner for a stereo signal."""
BFEncodeSter: _BFEncodeSter
"""An ambisonic B-format panner for a stereo signal."""

class _BFManipulate:
    """Rotates, tilts and tumbles an ambisonic field."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, rotate: Any = 0, tilt: Any = 0, tumble: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Rotates, tilts and tumbles an ambisonic field."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, rotate: Any = 0, tilt: Any = 0, tumble: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Rotates, tilts and tumbles an ambisonic field."""
BFManipulate: _BFManipulate
"""Rotates, tilts and tumbles an ambisonic field."""

class _BHPF:
    """A Butterworth high-pass filter."""
    def ar(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Butterworth high-pass filter."""
    new = ar
    def __call__(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Butterworth high-pass filter."""
BHPF: _BHPF
"""A Butterworth high-pass filter."""

class _BHiPass:
    """A high-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A high-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A high-pass filter."""
BHiPass: _BHiPass
"""A high-pass filter."""

class _BHiPass4:
    """A 24 dB an octave resonant high-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A 24 dB an octave resonant high-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A 24 dB an octave resonant high-pass filter."""
BHiPass4: _BHiPass4
"""A 24 dB an octave resonant high-pass filter."""

class _BHiShelf:
    """A high-shelf filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_s: Any = 1, gain: Any = 0) -> _Signal:
        """A high-shelf filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_s: Any = 1, gain: Any = 0) -> _Signal:
        """A high-shelf filter."""
BHiShelf: _BHiShelf
"""A high-shelf filter."""

class _BLBufRd:
    """Reads a buffer with band-limited interpolation."""
    def ar(self, bufnum: Any = 0, phase: Any = 0, ratio: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Reads a buffer with band-limited interpolation."""
    kr = ar
BLBufRd: _BLBufRd
"""Reads a buffer with band-limited interpolation."""

class _BLPF:
    """A Butterworth low-pass filter."""
    def ar(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Butterworth low-pass filter."""
    new = ar
    def __call__(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Butterworth low-pass filter."""
BLPF: _BLPF
"""A Butterworth low-pass filter."""

class _BLowPass:
    """A low-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A low-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A low-pass filter."""
BLowPass: _BLowPass
"""A low-pass filter."""

class _BLowPass4:
    """A 24 dB an octave resonant low-pass filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A 24 dB an octave resonant low-pass filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1) -> _Signal:
        """A 24 dB an octave resonant low-pass filter."""
BLowPass4: _BLowPass4
"""A 24 dB an octave resonant low-pass filter."""

class _BLowShelf:
    """A low-shelf filter."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_s: Any = 1, gain: Any = 0) -> _Signal:
        """A low-shelf filter."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_s: Any = 1, gain: Any = 0) -> _Signal:
        """A low-shelf filter."""
BLowShelf: _BLowShelf
"""A low-shelf filter."""

class _BMoog:
    """A Moog-style resonant filter: low-pass, high-pass or band-pass."""
    def ar(self, in_: Any, freq: Any = 440, q: Any = 0.2, mode: Any = 0, saturation: Any = 0.95, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Moog-style resonant filter: low-pass, high-pass or band-pass."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, q: Any = 0.2, mode: Any = 0, saturation: Any = 0.95, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Moog-style resonant filter: low-pass, high-pass or band-pass."""
BMoog: _BMoog
"""A Moog-style resonant filter: low-pass, high-pass or band-pass."""

class _BPF:
    """A 2nd order Butterworth bandpass filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A 2nd order Butterworth bandpass filter."""
    kr = ar
BPF: _BPF
"""A 2nd order Butterworth bandpass filter."""

class _BPZ2:
    """A two zero fixed midpass filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two zero fixed midpass filter."""
    kr = ar
BPZ2: _BPZ2
"""A two zero fixed midpass filter."""

class _BPeakEQ:
    """A parametric equalizer."""
    def ar(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1, gain: Any = 0) -> _Signal:
        """A parametric equalizer."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 1200, rq: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 1200, reciprocal_of_q: Any = 1, gain: Any = 0) -> _Signal:
        """A parametric equalizer."""
BPeakEQ: _BPeakEQ
"""A parametric equalizer."""

class _BRF:
    """A 2nd order Butterworth band-reject filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A 2nd order Butterworth band-reject filter."""
    kr = ar
BRF: _BRF
"""A 2nd order Butterworth band-reject filter."""

class _BRZ2:
    """A two zero fixed midcut filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two zero fixed midcut filter."""
    kr = ar
BRZ2: _BRZ2
"""A two zero fixed midcut filter."""

class _Balance:
    """Matches one signal's level to another's."""
    def ar(self, in_: Any, test: Any, hp: Any = 10, stor: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Matches one signal's level to another's."""
    new = ar
    def __call__(self, in_: Any, test: Any, hp: Any = 10, stor: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Matches one signal's level to another's."""
Balance: _Balance
"""Matches one signal's level to another's."""

class _Balance2:
    """A stereo signal balancer."""
    def ar(self, left: Any, right: Any, pos: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, position: Any = 0) -> _Signal:
        """A stereo signal balancer."""
    kr = ar
Balance2: _Balance2
"""A stereo signal balancer."""

class _Ball:
    """A bouncing ball physical model."""
    def ar(self, in_: Any = ..., g: Any = 1, damp: Any = 0, friction: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., gravity: Any = 1, damping: Any = 0) -> _Signal:
        """A bouncing ball physical model."""
    kr = ar
Ball: _Ball
"""A bouncing ball physical model."""

class _BeatStatistics:
    """Measures of the beat in an FFT chain."""
    def kr(self, fft: Any, leak: Any = 0.995, numpreviousbeats: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Measures of the beat in an FFT chain."""
    new = kr
    def __call__(self, fft: Any, leak: Any = 0.995, numpreviousbeats: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Measures of the beat in an FFT chain."""
BeatStatistics: _BeatStatistics
"""Measures of the beat in an FFT chain."""

class _BeatTrack:
    """Autocorrelation beat tracker."""
    def kr(self, chain: Any = ..., lock: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Autocorrelation beat tracker."""
    new = kr
    def __call__(self, chain: Any = ..., lock: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Autocorrelation beat tracker."""
BeatTrack: _BeatTrack
"""Autocorrelation beat tracker."""

class _BeatTrack2:
    """A template-matching beat-tracker."""
    def kr(self, busindex: Any = 0, numfeatures: Any = ..., windowsize: Any = 2, phaseaccuracy: Any = 0.02, lock: Any = 0, weightingscheme: Any = -2.1, mul: Any = 1, add: Any = 0, *, bus_index: Any = 0, feature_count: Any = ..., window_size: Any = 2, phase_accuracy: Any = 0.02, weighting_scheme: Any = -2.1) -> _Signal:
        """A template-matching beat-tracker."""
    new = kr
    def __call__(self, busindex: Any = 0, numfeatures: Any = ..., windowsize: Any = 2, phaseaccuracy: Any = 0.02, lock: Any = 0, weightingscheme: Any = -2.1, mul: Any = 1, add: Any = 0, *, bus_index: Any = 0, feature_count: Any = ..., window_size: Any = 2, phase_accuracy: Any = 0.02, weighting_scheme: Any = -2.1) -> _Signal:
        """A template-matching beat-tracker."""
BeatTrack2: _BeatTrack2
"""A template-matching beat-tracker."""

class _BhobHiShelf:
    """A first-order shelving EQ filter."""
    def ar(self, in_: Any, freq: Any, amp: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A first-order shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any, amp: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A first-order shelving EQ filter."""
BhobHiShelf: _BhobHiShelf
"""A first-order shelving EQ filter."""

class _BhobLoShelf:
    """A first-order shelving EQ filter."""
    def ar(self, in_: Any, freq: Any, amp: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A first-order shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any, amp: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A first-order shelving EQ filter."""
BhobLoShelf: _BhobLoShelf
"""A first-order shelving EQ filter."""

class _BiPanB2:
    """A 2D ambisonic b-format panner."""
    def ar(self, inA: Any = ..., inB: Any = ..., azimuth: Any = ..., gain: Any = 1, mul: Any = 1, add: Any = 0, *, in_a: Any = ..., in_b: Any = ...) -> _Signal:
        """A 2D ambisonic b-format panner."""
    kr = ar
BiPanB2: _BiPanB2
"""A 2D ambisonic b-format panner."""

class _BinData:
    """The frequency and the magnitude of one FFT bin."""
    def ar(self, buffer: Any, bin: Any, overlaps: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """The frequency and the magnitude of one FFT bin."""
    kr = ar
BinData: _BinData
"""The frequency and the magnitude of one FFT bin."""

class _BinaryOpUGen:
    """An operator on two signals, by its name."""
    def new(self, selector: Any, a: Any, b: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An operator on two signals, by its name."""
    def __call__(self, selector: Any, a: Any, b: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An operator on two signals, by its name."""
BinaryOpUGen: _BinaryOpUGen
"""An operator on two signals, by its name."""

class _Blip:
    """A band limited impulse generator."""
    def ar(self, freq: Any = 440, numharm: Any = 200, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, harmonic_count: Any = 200) -> _Signal:
        """A band limited impulse generator."""
    kr = ar
Blip: _Blip
"""A band limited impulse generator."""

class _BlitB3:
    """A band-limited impulse oscillator."""
    def ar(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited impulse oscillator."""
    new = ar
    def __call__(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited impulse oscillator."""
BlitB3: _BlitB3
"""A band-limited impulse oscillator."""

class _BlitB3Saw:
    """A band-limited sawtooth oscillator, from impulses."""
    def ar(self, freq: Any = 440, leak: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited sawtooth oscillator, from impulses."""
    new = ar
    def __call__(self, freq: Any = 440, leak: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited sawtooth oscillator, from impulses."""
BlitB3Saw: _BlitB3Saw
"""A band-limited sawtooth oscillator, from impulses."""

class _BlitB3Square:
    """A band-limited square oscillator, from impulses."""
    def ar(self, freq: Any = 440, leak: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited square oscillator, from impulses."""
    new = ar
    def __call__(self, freq: Any = 440, leak: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited square oscillator, from impulses."""
BlitB3Square: _BlitB3Square
"""A band-limited square oscillator, from impulses."""

class _BlitB3Tri:
    """A band-limited triangle oscillator, from impulses."""
    def ar(self, freq: Any = 440, leak: Any = 0.99, leak2: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited triangle oscillator, from impulses."""
    new = ar
    def __call__(self, freq: Any = 440, leak: Any = 0.99, leak2: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-limited triangle oscillator, from impulses."""
BlitB3Tri: _BlitB3Tri
"""A band-limited triangle oscillator, from impulses."""

class _BlockSize:
    """A block size info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A block size info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A block size info UGen."""
BlockSize: _BlockSize
"""A block size info UGen."""

class _Breakcore:
    """Captures and stutters its input."""
    def ar(self, bufnum: Any = 0, capturein: Any = ..., capturetrigger: Any = ..., duration: Any = 0.1, ampdropout: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Captures and stutters its input."""
    new = ar
    def __call__(self, bufnum: Any = 0, capturein: Any = ..., capturetrigger: Any = ..., duration: Any = 0.1, ampdropout: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Captures and stutters its input."""
Breakcore: _Breakcore
"""Captures and stutters its input."""

class _BrownNoise:
    """A brown noise UGen."""
    def ar(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A brown noise UGen."""
    kr = ar
BrownNoise: _BrownNoise
"""A brown noise UGen."""

class _Brusselator:
    """An oscillator from a model of a chemical reaction."""
    def ar(self, reset: Any = 0, rate: Any = 0.01, mu: Any = 1, gamma: Any = 1, initx: Any = 0.5, inity: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a chemical reaction."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.01, mu: Any = 1, gamma: Any = 1, initx: Any = 0.5, inity: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a chemical reaction."""
Brusselator: _Brusselator
"""An oscillator from a model of a chemical reaction."""

class _BufAllpassC:
    """A buffer-based cubic-interpolating allpass delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based cubic-interpolating allpass delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based cubic-interpolating allpass delay line UGen."""
BufAllpassC: _BufAllpassC
"""A buffer-based cubic-interpolating allpass delay line UGen."""

class _BufAllpassL:
    """A buffer-based linear-interpolating allpass delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based linear-interpolating allpass delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based linear-interpolating allpass delay line UGen."""
BufAllpassL: _BufAllpassL
"""A buffer-based linear-interpolating allpass delay line UGen."""

class _BufAllpassN:
    """A buffer-based non-interpolating allpass delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based non-interpolating allpass delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based non-interpolating allpass delay line UGen."""
BufAllpassN: _BufAllpassN
"""A buffer-based non-interpolating allpass delay line UGen."""

class _BufChannels:
    """A buffer channel count info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer channel count info UGen."""
    kr = ir
BufChannels: _BufChannels
"""A buffer channel count info UGen."""

class _BufCombC:
    """A buffer-based cubic-interpolating comb delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based cubic-interpolating comb delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based cubic-interpolating comb delay line UGen."""
BufCombC: _BufCombC
"""A buffer-based cubic-interpolating comb delay line UGen."""

class _BufCombL:
    """A buffer-based linear-interpolating comb delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based linear-interpolating comb delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based linear-interpolating comb delay line UGen."""
BufCombL: _BufCombL
"""A buffer-based linear-interpolating comb delay line UGen."""

class _BufCombN:
    """A buffer-based non-interpolating comb delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based non-interpolating comb delay line UGen."""
    new = ar
    def __call__(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A buffer-based non-interpolating comb delay line UGen."""
BufCombN: _BufCombN
"""A buffer-based non-interpolating comb delay line UGen."""

class _BufDelayC:
    """A buffer-based cubic-interpolating delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2) -> _Signal:
        """A buffer-based cubic-interpolating delay line UGen."""
    kr = ar
BufDelayC: _BufDelayC
"""A buffer-based cubic-interpolating delay line UGen."""

class _BufDelayL:
    """A buffer-based linear-interpolating delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2) -> _Signal:
        """A buffer-based linear-interpolating delay line UGen."""
    kr = ar
BufDelayL: _BufDelayL
"""A buffer-based linear-interpolating delay line UGen."""

class _BufDelayN:
    """A buffer-based non-interpolating delay line UGen."""
    def ar(self, buf: Any = 0, in_: Any = ..., delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, source: Any = ..., delay_time: Any = 0.2) -> _Signal:
        """A buffer-based non-interpolating delay line UGen."""
    kr = ar
BufDelayN: _BufDelayN
"""A buffer-based non-interpolating delay line UGen."""

class _BufDur:
    """A buffer duration info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer duration info UGen."""
    kr = ir
BufDur: _BufDur
"""A buffer duration info UGen."""

class _BufFrames:
    """A buffer frame count info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer frame count info UGen."""
    kr = ir
BufFrames: _BufFrames
"""A buffer frame count info UGen."""

class _BufGrain:
    """Granular synthesis from a buffer."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
BufGrain: _BufGrain
"""Granular synthesis from a buffer."""

class _BufGrainB:
    """Granular synthesis from a buffer."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf: Any = ..., interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf: Any = ..., interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
BufGrainB: _BufGrainB
"""Granular synthesis from a buffer."""

class _BufGrainBBF:
    """Granular synthesis from a buffer, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
BufGrainBBF: _BufGrainBBF
"""Granular synthesis from a buffer, in ambisonic B-format."""

class _BufGrainBF:
    """Granular synthesis from a buffer, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
BufGrainBF: _BufGrainBF
"""Granular synthesis from a buffer, in ambisonic B-format."""

class _BufGrainI:
    """Granular synthesis from a buffer."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, interp: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer."""
BufGrainI: _BufGrainI
"""Granular synthesis from a buffer."""

class _BufGrainIBF:
    """Granular synthesis from a buffer, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, interp: Any = 2, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, in ambisonic B-format."""
BufGrainIBF: _BufGrainIBF
"""Granular synthesis from a buffer, in ambisonic B-format."""

class _BufMax:
    """A buffer's greatest value, and its index."""
    def kr(self, bufnum: Any = 0, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A buffer's greatest value, and its index."""
    new = kr
    def __call__(self, bufnum: Any = 0, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A buffer's greatest value, and its index."""
BufMax: _BufMax
"""A buffer's greatest value, and its index."""

class _BufMin:
    """A buffer's least value, and its index."""
    def kr(self, bufnum: Any = 0, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A buffer's least value, and its index."""
    new = kr
    def __call__(self, bufnum: Any = 0, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A buffer's least value, and its index."""
BufMin: _BufMin
"""A buffer's least value, and its index."""

class _BufRateScale:
    """A buffer sample-rate scale info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer sample-rate scale info UGen."""
    kr = ir
BufRateScale: _BufRateScale
"""A buffer sample-rate scale info UGen."""

class _BufRd:
    """Reads a buffer at a position."""
    def ar(self, numChannels: Any = 1, bufnum: Any = 0, phase: Any = 0, loop: Any = 1, interpolation: Any = 2, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0) -> _Signal:
        """Reads a buffer at a position."""
    kr = ar
BufRd: _BufRd
"""Reads a buffer at a position."""

class _BufSampleRate:
    """A buffer sample-rate info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer sample-rate info UGen."""
    kr = ir
BufSampleRate: _BufSampleRate
"""A buffer sample-rate info UGen."""

class _BufSamples:
    """A buffer sample count info UGen."""
    def ir(self, bufnum: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """A buffer sample count info UGen."""
    kr = ir
BufSamples: _BufSamples
"""A buffer sample count info UGen."""

class _BufWr:
    """Writes to a buffer at a position."""
    def ar(self, inputArray: Any = ..., bufnum: Any = 0, phase: Any = 0, loop: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., buffer_id: Any = 0) -> _Signal:
        """Writes to a buffer at a position."""
    kr = ar
BufWr: _BufWr
"""Writes to a buffer at a position."""

class _COsc:
    """A chorusing wavetable oscillator."""
    def ar(self, bufnum: Any = ..., freq: Any = 440, beats: Any = 0.5, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., frequency: Any = 440) -> _Signal:
        """A chorusing wavetable oscillator."""
    kr = ar
COsc: _COsc
"""A chorusing wavetable oscillator."""

class _Cepstrum:
    """The cepstrum of an FFT chain."""
    def kr(self, cepbuf: Any, fftchain: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The cepstrum of an FFT chain."""
    new = kr
    def __call__(self, cepbuf: Any, fftchain: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The cepstrum of an FFT chain."""
Cepstrum: _Cepstrum
"""The cepstrum of an FFT chain."""

class _Changed:
    """Triggers when a value changes."""
    def ar(self, input: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Triggers when a value changes."""
    kr = ar
Changed: _Changed
"""Triggers when a value changes."""

class _CheckBadValues:
    """Tests for infinity, not-a-number, and denormals."""
    def ar(self, in_: Any = ..., id: Any = 0, post: Any = 2, mul: Any = 1, add: Any = 0, *, source: Any = ..., ugen_id: Any = 0, post_mode: Any = 2) -> _Signal:
        """Tests for infinity, not-a-number, and denormals."""
    kr = ar
CheckBadValues: _CheckBadValues
"""Tests for infinity, not-a-number, and denormals."""

class _Chromagram:
    """The energy in each pitch class of an FFT chain."""
    def kr(self, fft: Any, fftsize: Any = 2048, n: Any = 12, tuningbase: Any = 32.7032, octaves: Any = 8, integrationflag: Any = 0, coeff: Any = 0.9, octaveratio: Any = 2, perframenormalize: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The energy in each pitch class of an FFT chain."""
    new = kr
    def __call__(self, fft: Any, fftsize: Any = 2048, n: Any = 12, tuningbase: Any = 32.7032, octaves: Any = 8, integrationflag: Any = 0, coeff: Any = 0.9, octaveratio: Any = 2, perframenormalize: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The energy in each pitch class of an FFT chain."""
Chromagram: _Chromagram
"""The energy in each pitch class of an FFT chain."""

class _CircleRamp:
    """Smooths an angle, the short way round."""
    def ar(self, in_: Any = 0, lagTime: Any = 0.1, circmin: Any = -180, circmax: Any = 180, mul: Any = 1, add: Any = 0) -> _Signal:
        """Smooths an angle, the short way round."""
    kr = ar
CircleRamp: _CircleRamp
"""Smooths an angle, the short way round."""

class _ClearBuf:
    """Zeroes a buffer as the synth starts."""
    def ir(self, buf: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """Zeroes a buffer as the synth starts."""
    new = ir
    def __call__(self, buf: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """Zeroes a buffer as the synth starts."""
ClearBuf: _ClearBuf
"""Zeroes a buffer as the synth starts."""

class _Clip:
    """Clips a signal outside given thresholds."""
    def ar(self, in_: Any = ..., lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Clips a signal outside given thresholds."""
    ir = ar
    kr = ar
Clip: _Clip
"""Clips a signal outside given thresholds."""

class _ClipNoise:
    """A clipped noise UGen."""
    def ar(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A clipped noise UGen."""
    kr = ar
ClipNoise: _ClipNoise
"""A clipped noise UGen."""

class _Clipper4:
    """Oversampled hard clipping distortion."""
    def ar(self, in_: Any, lo: Any = -0.8, hi: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled hard clipping distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any = -0.8, hi: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled hard clipping distortion."""
Clipper4: _Clipper4
"""Oversampled hard clipping distortion."""

class _Clipper8:
    """Oversampled hard clipping distortion."""
    def ar(self, in_: Any, lo: Any = -0.8, hi: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled hard clipping distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any = -0.8, hi: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled hard clipping distortion."""
Clipper8: _Clipper8
"""Oversampled hard clipping distortion."""

class _Clockmus:
    """The system's clock, in microseconds."""
    def kr(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """The system's clock, in microseconds."""
    new = kr
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """The system's clock, in microseconds."""
Clockmus: _Clockmus
"""The system's clock, in microseconds."""

class _CoinGate:
    """A probabilistic trigger gate."""
    def ar(self, prob: Any = 0.5, in_: Any = ..., mul: Any = 1, add: Any = 0, *, probability: Any = 0.5, trigger: Any = ...) -> _Signal:
        """A probabilistic trigger gate."""
    kr = ar
CoinGate: _CoinGate
"""A probabilistic trigger gate."""

class _CombC:
    """A cubic-interpolating comb delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A cubic-interpolating comb delay line UGen."""
    kr = ar
CombC: _CombC
"""A cubic-interpolating comb delay line UGen."""

class _CombL:
    """A linear interpolating comb delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A linear interpolating comb delay line UGen."""
    kr = ar
CombL: _CombL
"""A linear interpolating comb delay line UGen."""

class _CombLP:
    """A comb delay with a low-pass filter in its feedback."""
    def ar(self, in_: Any = 0, gate: Any = 1, maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, coef: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A comb delay with a low-pass filter in its feedback."""
    new = ar
    def __call__(self, in_: Any = 0, gate: Any = 1, maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, coef: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A comb delay with a low-pass filter in its feedback."""
CombLP: _CombLP
"""A comb delay with a low-pass filter in its feedback."""

class _CombN:
    """A non-interpolating comb delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1) -> _Signal:
        """A non-interpolating comb delay line UGen."""
    kr = ar
CombN: _CombN
"""A non-interpolating comb delay line UGen."""

class _Compander:
    """A compressor, expander, limiter or gate."""
    def ar(self, in_: Any = ..., control: Any = 0, thresh: Any = 0.5, slopeBelow: Any = 1, slopeAbove: Any = 1, clampTime: Any = 0.01, relaxTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., threshold: Any = 0.5, slope_below: Any = 1, slope_above: Any = 1, clamp_time: Any = 0.01, relax_time: Any = 0.1) -> _Signal:
        """A compressor, expander, limiter or gate."""
    new = ar
    def __call__(self, in_: Any = ..., control: Any = 0, thresh: Any = 0.5, slopeBelow: Any = 1, slopeAbove: Any = 1, clampTime: Any = 0.01, relaxTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., threshold: Any = 0.5, slope_below: Any = 1, slope_above: Any = 1, clamp_time: Any = 0.01, relax_time: Any = 0.1) -> _Signal:
        """A compressor, expander, limiter or gate."""
Compander: _Compander
"""A compressor, expander, limiter or gate."""

class _CompanderD:
    """A compressor or expander that looks ahead."""
    def ar(self, in_: Any = 0, thresh: Any = 0.5, slopeBelow: Any = 1, slopeAbove: Any = 1, clampTime: Any = 0.01, relaxTime: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = 0, threshold: Any = 0.5, slope_below: Any = 1, slope_above: Any = 1, clamp_time: Any = 0.01, relax_time: Any = 0.01) -> _Signal:
        """A compressor or expander that looks ahead."""
    new = ar
    def __call__(self, in_: Any = 0, thresh: Any = 0.5, slopeBelow: Any = 1, slopeAbove: Any = 1, clampTime: Any = 0.01, relaxTime: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = 0, threshold: Any = 0.5, slope_below: Any = 1, slope_above: Any = 1, clamp_time: Any = 0.01, relax_time: Any = 0.01) -> _Signal:
        """A compressor or expander that looks ahead."""
CompanderD: _CompanderD
"""A compressor or expander that looks ahead."""

class _ComplexRes:
    """A resonant filter that stays stable under fast modulation."""
    def ar(self, in_: Any = 0, freq: Any = 100, decay: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A resonant filter that stays stable under fast modulation."""
    new = ar
    def __call__(self, in_: Any = 0, freq: Any = 100, decay: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A resonant filter that stays stable under fast modulation."""
ComplexRes: _ComplexRes
"""A resonant filter that stays stable under fast modulation."""

class _Concat:
    """Concatenative synthesis, which matches grains of one signal to another."""
    def ar(self, control: Any, source: Any, storesize: Any = 1, seektime: Any = 1, seekdur: Any = 1, matchlength: Any = 0.05, freezestore: Any = 0, zcr: Any = 1, lms: Any = 1, sc: Any = 1, st: Any = 0, randscore: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Concatenative synthesis, which matches grains of one signal to another."""
    new = ar
    def __call__(self, control: Any, source: Any, storesize: Any = 1, seektime: Any = 1, seekdur: Any = 1, matchlength: Any = 0.05, freezestore: Any = 0, zcr: Any = 1, lms: Any = 1, sc: Any = 1, st: Any = 0, randscore: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Concatenative synthesis, which matches grains of one signal to another."""
Concat: _Concat
"""Concatenative synthesis, which matches grains of one signal to another."""

class _Concat2:
    """Concatenative synthesis, which matches grains of one signal to another."""
    def ar(self, control: Any, source: Any, storesize: Any = 1, seektime: Any = 1, seekdur: Any = 1, matchlength: Any = 0.05, freezestore: Any = 0, zcr: Any = 1, lms: Any = 1, sc: Any = 1, st: Any = 0, randscore: Any = 0, threshold: Any = 0.01, mul: Any = 1, add: Any = 0) -> _Signal:
        """Concatenative synthesis, which matches grains of one signal to another."""
    new = ar
    def __call__(self, control: Any, source: Any, storesize: Any = 1, seektime: Any = 1, seekdur: Any = 1, matchlength: Any = 0.05, freezestore: Any = 0, zcr: Any = 1, lms: Any = 1, sc: Any = 1, st: Any = 0, randscore: Any = 0, threshold: Any = 0.01, mul: Any = 1, add: Any = 0) -> _Signal:
        """Concatenative synthesis, which matches grains of one signal to another."""
Concat2: _Concat2
"""Concatenative synthesis, which matches grains of one signal to another."""

class _ControlDur:
    """A control duration info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A control duration info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A control duration info UGen."""
ControlDur: _ControlDur
"""A control duration info UGen."""

class _ControlRate:
    """A control rate info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A control rate info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A control rate info UGen."""
ControlRate: _ControlRate
"""A control rate info UGen."""

class _Convolution:
    """A real-time convolver."""
    def ar(self, in_: Any = ..., kernel: Any = ..., framesize: Any = 512, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A real-time convolver."""
    new = ar
    def __call__(self, in_: Any = ..., kernel: Any = ..., framesize: Any = 512, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A real-time convolver."""
Convolution: _Convolution
"""A real-time convolver."""

class _Convolution2:
    """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    def ar(self, in_: Any = ..., kernel: Any = ..., trigger: Any = 0, framesize: Any = 2048, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    new = ar
    def __call__(self, in_: Any = ..., kernel: Any = ..., trigger: Any = 0, framesize: Any = 2048, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Strict convolution with fixed kernel which can be updated using a trigger signal."""
Convolution2: _Convolution2
"""Strict convolution with fixed kernel which can be updated using a trigger signal."""

class _Convolution2L:
    """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    def ar(self, in_: Any = ..., kernel: Any = ..., trigger: Any = 0, framesize: Any = 2048, crossfade: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    new = ar
    def __call__(self, in_: Any = ..., kernel: Any = ..., trigger: Any = 0, framesize: Any = 2048, crossfade: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Strict convolution with fixed kernel which can be updated using a trigger signal."""
Convolution2L: _Convolution2L
"""Strict convolution with fixed kernel which can be updated using a trigger signal."""

class _Convolution3:
    """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    def ar(self, in_: Any = ..., kernel: Any = ..., trigger: Any = 0, framesize: Any = 2048, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Strict convolution with fixed kernel which can be updated using a trigger signal."""
    kr = ar
Convolution3: _Convolution3
"""Strict convolution with fixed kernel which can be updated using a trigger signal."""

class _Coyote:
    """Onset detection by amplitude."""
    def kr(self, in_: Any = 0, trackFall: Any = 0.2, slowLag: Any = 0.2, fastLag: Any = 0.01, fastMul: Any = 0.5, thresh: Any = 0.05, minDur: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Onset detection by amplitude."""
    new = kr
    def __call__(self, in_: Any = 0, trackFall: Any = 0.2, slowLag: Any = 0.2, fastLag: Any = 0.01, fastMul: Any = 0.5, thresh: Any = 0.05, minDur: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Onset detection by amplitude."""
Coyote: _Coyote
"""Onset detection by amplitude."""

class _Crackle:
    """A chaotic noise generator."""
    def ar(self, chaosParam: Any = 1.5, mul: Any = 1, add: Any = 0, *, chaos_parameter: Any = 1.5) -> _Signal:
        """A chaotic noise generator."""
    kr = ar
Crackle: _Crackle
"""A chaotic noise generator."""

class _Crest:
    """The ratio of a signal's peak to its mean."""
    def kr(self, in_: Any, numsamps: Any = 400, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The ratio of a signal's peak to its mean."""
    new = kr
    def __call__(self, in_: Any, numsamps: Any = 400, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The ratio of a signal's peak to its mean."""
Crest: _Crest
"""The ratio of a signal's peak to its mean."""

class _CrossoverDistortion:
    """The crossover distortion of a class B amplifier."""
    def ar(self, in_: Any, amp: Any = 0.5, smooth: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """The crossover distortion of a class B amplifier."""
    new = ar
    def __call__(self, in_: Any, amp: Any = 0.5, smooth: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """The crossover distortion of a class B amplifier."""
CrossoverDistortion: _CrossoverDistortion
"""The crossover distortion of a class B amplifier."""

class _CuspL:
    """A linear-interpolating cusp map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = 1.9, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating cusp map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = 1.9, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating cusp map chaotic generator."""
CuspL: _CuspL
"""A linear-interpolating cusp map chaotic generator."""

class _CuspN:
    """A non-interpolating cusp map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = 1.9, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating cusp map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = 1.9, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating cusp map chaotic generator."""
CuspN: _CuspN
"""A non-interpolating cusp map chaotic generator."""

class _DC:
    """A constant signal."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A constant signal."""
    kr = ar
DC: _DC
"""A constant signal."""

class _DFM1:
    """A modelled analogue resonant low-pass or high-pass filter, with overdrive."""
    def ar(self, in_: Any, freq: Any = 1000, res: Any = 0.1, inputgain: Any = 1, type: Any = 0, noiselevel: Any = 0.0003, mul: Any = 1, add: Any = 0) -> _Signal:
        """A modelled analogue resonant low-pass or high-pass filter, with overdrive."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 1000, res: Any = 0.1, inputgain: Any = 1, type: Any = 0, noiselevel: Any = 0.0003, mul: Any = 1, add: Any = 0) -> _Signal:
        """A modelled analogue resonant low-pass or high-pass filter, with overdrive."""
DFM1: _DFM1
"""A modelled analogue resonant low-pass or high-pass filter, with overdrive."""

class _DNoiseRing:
    """Demand-rate values from a shift register with random changes."""
    def dr(self, change: Any = 0.5, chance: Any = 0.5, shift: Any = 1, numBits: Any = 8, resetval: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a shift register with random changes."""
    new = dr
    def __call__(self, change: Any = 0.5, chance: Any = 0.5, shift: Any = 1, numBits: Any = 8, resetval: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a shift register with random changes."""
DNoiseRing: _DNoiseRing
"""Demand-rate values from a shift register with random changes."""

class _DPW3Tri:
    """A triangle oscillator with little aliasing."""
    def ar(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A triangle oscillator with little aliasing."""
    new = ar
    def __call__(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A triangle oscillator with little aliasing."""
DPW3Tri: _DPW3Tri
"""A triangle oscillator with little aliasing."""

class _DPW4Saw:
    """A sawtooth oscillator with little aliasing."""
    def ar(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sawtooth oscillator with little aliasing."""
    new = ar
    def __call__(self, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sawtooth oscillator with little aliasing."""
DPW4Saw: _DPW4Saw
"""A sawtooth oscillator with little aliasing."""

class _DWGBowed:
    """A physical model of a bowed string."""
    def ar(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 3, impZ: Any = 0.55, fB: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
    new = ar
    def __call__(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 3, impZ: Any = 0.55, fB: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
DWGBowed: _DWGBowed
"""A physical model of a bowed string."""

class _DWGBowedSimple:
    """A physical model of a bowed string."""
    def ar(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 30, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
    new = ar
    def __call__(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 30, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
DWGBowedSimple: _DWGBowedSimple
"""A physical model of a bowed string."""

class _DWGBowedTor:
    """A physical model of a bowed string."""
    def ar(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 3, impZ: Any = 0.55, fB: Any = 2, mistune: Any = 5.2, c1tor: Any = 1, c3tor: Any = 3000, iZtor: Any = 1.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
    new = ar
    def __call__(self, freq: Any = 440, velb: Any = 0.5, force: Any = 1, gate: Any = 1, pos: Any = 0.14, release: Any = 0.1, c1: Any = 1, c3: Any = 3, impZ: Any = 0.55, fB: Any = 2, mistune: Any = 5.2, c1tor: Any = 1, c3tor: Any = 3000, iZtor: Any = 1.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a bowed string."""
DWGBowedTor: _DWGBowedTor
"""A physical model of a bowed string."""

class _DWGPlucked:
    """A physical model of a plucked string."""
    def ar(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
    new = ar
    def __call__(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
DWGPlucked: _DWGPlucked
"""A physical model of a plucked string."""

class _DWGPlucked2:
    """A physical model of a plucked string."""
    def ar(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, mistune: Any = 1.008, mp: Any = 0.55, gc: Any = 0.01, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
    new = ar
    def __call__(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, mistune: Any = 1.008, mp: Any = 0.55, gc: Any = 0.01, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
DWGPlucked2: _DWGPlucked2
"""A physical model of a plucked string."""

class _DWGPluckedStiff:
    """A physical model of a plucked string."""
    def ar(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, fB: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
    new = ar
    def __call__(self, freq: Any = 440, amp: Any = 0.5, gate: Any = 1, pos: Any = 0.14, c1: Any = 1, c3: Any = 30, inp: Any = 0, release: Any = 0.1, fB: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a plucked string."""
DWGPluckedStiff: _DWGPluckedStiff
"""A physical model of a plucked string."""

class _DWGSoundBoard:
    """A physical model of a soundboard."""
    def ar(self, inp: Any = 0, c1: Any = 20, c3: Any = 20, mix: Any = 0.8, d1: Any = 199, d2: Any = 211, d3: Any = 223, d4: Any = 227, d5: Any = 229, d6: Any = 233, d7: Any = 239, d8: Any = 241, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a soundboard."""
    new = ar
    def __call__(self, inp: Any = 0, c1: Any = 20, c3: Any = 20, mix: Any = 0.8, d1: Any = 199, d2: Any = 211, d3: Any = 223, d4: Any = 227, d5: Any = 229, d6: Any = 233, d7: Any = 239, d8: Any = 241, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a soundboard."""
DWGSoundBoard: _DWGSoundBoard
"""A physical model of a soundboard."""

class _Dbrown:
    """A demand-rate brownian movement generator."""
    def dr(self, lo: Any = 0, hi: Any = 1, step: Any = 0.01, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A demand-rate brownian movement generator."""
    new = dr
    def __call__(self, lo: Any = 0, hi: Any = 1, step: Any = 0.01, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A demand-rate brownian movement generator."""
Dbrown: _Dbrown
"""A demand-rate brownian movement generator."""

class _Dbrown2:
    """A demand-rate random walk, with a choice of distributions."""
    def dr(self, lo: Any, hi: Any, step: Any, dist: Any, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate random walk, with a choice of distributions."""
    new = dr
    def __call__(self, lo: Any, hi: Any, step: Any, dist: Any, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate random walk, with a choice of distributions."""
Dbrown2: _Dbrown2
"""A demand-rate random walk, with a choice of distributions."""

class _DbufTag:
    """Demand-rate values from a tag system, whose tape is a buffer."""
    def dr(self, bufnum: Any, v: Any, axiom: Any, rules: Any, recycle: Any = 0, mode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a tag system, whose tape is a buffer."""
    new = dr
    def __call__(self, bufnum: Any, v: Any, axiom: Any, rules: Any, recycle: Any = 0, mode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a tag system, whose tape is a buffer."""
DbufTag: _DbufTag
"""Demand-rate values from a tag system, whose tape is a buffer."""

class _Dbufrd:
    """A buffer-reading demand-rate UGen."""
    def dr(self, bufnum: Any = 0, phase: Any = 0, loop: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0) -> _Signal:
        """A buffer-reading demand-rate UGen."""
    new = dr
    def __call__(self, bufnum: Any = 0, phase: Any = 0, loop: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0) -> _Signal:
        """A buffer-reading demand-rate UGen."""
Dbufrd: _Dbufrd
"""A buffer-reading demand-rate UGen."""

class _Dbufwr:
    """A buffer-writing demand-rate UGen."""
    def dr(self, input: Any = 0, bufnum: Any = 0, phase: Any = 0, loop: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = 0, buffer_id: Any = 0) -> _Signal:
        """A buffer-writing demand-rate UGen."""
    new = dr
    def __call__(self, input: Any = 0, bufnum: Any = 0, phase: Any = 0, loop: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = 0, buffer_id: Any = 0) -> _Signal:
        """A buffer-writing demand-rate UGen."""
Dbufwr: _Dbufwr
"""A buffer-writing demand-rate UGen."""

class _Dconst:
    """Demand-rate values, until they add up to a total."""
    def dr(self, sum: Any = ..., in_: Any = ..., tolerance: Any = 0.001, mul: Any = 1, add: Any = 0, *, total: Any = ..., source: Any = ...) -> _Signal:
        """Demand-rate values, until they add up to a total."""
    new = dr
    def __call__(self, sum: Any = ..., in_: Any = ..., tolerance: Any = 0.001, mul: Any = 1, add: Any = 0, *, total: Any = ..., source: Any = ...) -> _Signal:
        """Demand-rate values, until they add up to a total."""
Dconst: _Dconst
"""Demand-rate values, until they add up to a total."""

class _Ddup:
    """Repeats each demand-rate value."""
    def dr(self, n: Any, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Repeats each demand-rate value."""
    new = dr
    def __call__(self, n: Any, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Repeats each demand-rate value."""
Ddup: _Ddup
"""Repeats each demand-rate value."""

class _Decay:
    """Turns impulses into exponentially falling envelopes."""
    def ar(self, in_: Any = ..., decayTime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., decay_time: Any = 1) -> _Signal:
        """Turns impulses into exponentially falling envelopes."""
    kr = ar
Decay: _Decay
"""Turns impulses into exponentially falling envelopes."""

class _Decay2:
    """Turns impulses into envelopes with an attack and a decay."""
    def ar(self, in_: Any = ..., attackTime: Any = 0.01, decayTime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., attack_time: Any = 0.01, decay_time: Any = 1) -> _Signal:
        """Turns impulses into envelopes with an attack and a decay."""
    kr = ar
Decay2: _Decay2
"""Turns impulses into envelopes with an attack and a decay."""

class _Decimator:
    """A bitcrusher: distortion that lowers the sample rate and the bit depth."""
    def ar(self, in_: Any, rate: Any = 44100, bits: Any = 24, mul: Any = 1, add: Any = 0) -> _Signal:
        """A bitcrusher: distortion that lowers the sample rate and the bit depth."""
    new = ar
    def __call__(self, in_: Any, rate: Any = 44100, bits: Any = 24, mul: Any = 1, add: Any = 0) -> _Signal:
        """A bitcrusher: distortion that lowers the sample rate and the bit depth."""
Decimator: _Decimator
"""A bitcrusher: distortion that lowers the sample rate and the bit depth."""

class _DecodeB2:
    """A 2D Ambisonic B-format decoder."""
    def ar(self, numChans: Any = 4, w: Any = ..., x: Any = ..., y: Any = ..., orientation: Any = 0.5, mul: Any = 1, add: Any = 0, *, channel_count: Any = 4) -> _Signal:
        """A 2D Ambisonic B-format decoder."""
    kr = ar
DecodeB2: _DecodeB2
"""A 2D Ambisonic B-format decoder."""

class _DegreeToKey:
    """A signal-to-modal-pitch converter."""
    def ar(self, bufnum: Any = ..., in_: Any = ..., octave: Any = 12, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """A signal-to-modal-pitch converter."""
    kr = ar
DegreeToKey: _DegreeToKey
"""A signal-to-modal-pitch converter."""

class _DelTapRd:
    """A delay tap reader UGen."""
    def ar(self, buffer: Any = ..., phase: Any = ..., delTime: Any = 0, interp: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., delay_time: Any = 0, interpolation: Any = 1) -> _Signal:
        """A delay tap reader UGen."""
    kr = ar
DelTapRd: _DelTapRd
"""A delay tap reader UGen."""

class _DelTapWr:
    """A delay tap writer UGen."""
    def ar(self, buffer: Any = ..., in_: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """A delay tap writer UGen."""
    kr = ar
DelTapWr: _DelTapWr
"""A delay tap writer UGen."""

class _Delay1:
    """A one-sample delay line UGen."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A one-sample delay line UGen."""
    kr = ar
Delay1: _Delay1
"""A one-sample delay line UGen."""

class _Delay2:
    """A two-sample delay line UGen."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two-sample delay line UGen."""
    kr = ar
Delay2: _Delay2
"""A two-sample delay line UGen."""

class _DelayC:
    """A cubic-interpolating delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2) -> _Signal:
        """A cubic-interpolating delay line UGen."""
    kr = ar
DelayC: _DelayC
"""A cubic-interpolating delay line UGen."""

class _DelayL:
    """A linear-interpolating delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2) -> _Signal:
        """A linear-interpolating delay line UGen."""
    kr = ar
DelayL: _DelayL
"""A linear-interpolating delay line UGen."""

class _DelayN:
    """A non-interpolating delay line UGen."""
    def ar(self, in_: Any = ..., maxdelaytime: Any = 0.2, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, source: Any = ..., maximum_delay_time: Any = 0.2, delay_time: Any = 0.2) -> _Signal:
        """A non-interpolating delay line UGen."""
    kr = ar
DelayN: _DelayN
"""A non-interpolating delay line UGen."""

class _DelayWr:
    """Writes to a delay buffer."""
    def ar(self, bufnum: Any, in_: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes to a delay buffer."""
    new = ar
    def __call__(self, bufnum: Any, in_: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes to a delay buffer."""
DelayWr: _DelayWr
"""Writes to a delay buffer."""

class _Demand:
    """Demands results from demand-rate UGens."""
    def ar(self, trig: Any = 0, reset: Any = 0, demandUGens: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = 0, source: Any = ...) -> _Signal:
        """Demands results from demand-rate UGens."""
    kr = ar
Demand: _Demand
"""Demands results from demand-rate UGens."""

class _DemandEnvGen:
    """An envelope whose segments come from demand-rate UGens."""
    def ar(self, level: Any, dur: Any = ..., shape: Any = 1, curve: Any = 0, gate: Any = 1, reset: Any = 1, levelScale: Any = 1, levelBias: Any = 0, timeScale: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, duration: Any = ..., level_scale: Any = 1, level_bias: Any = 0, time_scale: Any = 1, done_action: Any = 0) -> _Signal:
        """An envelope whose segments come from demand-rate UGens."""
    kr = ar
DemandEnvGen: _DemandEnvGen
"""An envelope whose segments come from demand-rate UGens."""

class _DetaBlockerBuf:
    """Demand-rate values from a buffer that is run as a Betablocker program."""
    def dr(self, bufnum: Any = 0, startpoint: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a buffer that is run as a Betablocker program."""
    new = dr
    def __call__(self, bufnum: Any = 0, startpoint: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a buffer that is run as a Betablocker program."""
DetaBlockerBuf: _DetaBlockerBuf
"""Demand-rate values from a buffer that is run as a Betablocker program."""

class _DetectIndex:
    """Finds a value's index in a buffer."""
    def ar(self, bufnum: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = 0) -> _Signal:
        """Finds a value's index in a buffer."""
    kr = ar
DetectIndex: _DetectIndex
"""Finds a value's index in a buffer."""

class _DetectSilence:
    """Evaluates done_action when input falls below threshold."""
    def ar(self, in_: Any = ..., amp: Any = 0.0001, time: Any = 0.1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., threshold: Any = 0.0001, done_action: Any = 0) -> _Signal:
        """Evaluates done_action when input falls below threshold."""
    kr = ar
DetectSilence: _DetectSilence
"""Evaluates done_action when input falls below threshold."""

class _Dfsm:
    """Demand-rate values from a finite state machine."""
    def dr(self, rules: Any, n: Any = 1, rgen: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a finite state machine."""
    new = dr
    def __call__(self, rules: Any, n: Any = 1, rgen: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a finite state machine."""
Dfsm: _Dfsm
"""Demand-rate values from a finite state machine."""

class _Dgauss:
    """Demand-rate Gaussian random numbers."""
    def dr(self, lo: Any, hi: Any, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate Gaussian random numbers."""
    new = dr
    def __call__(self, lo: Any, hi: Any, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate Gaussian random numbers."""
Dgauss: _Dgauss
"""Demand-rate Gaussian random numbers."""

class _Dgeom:
    """A demand-rate geometric series generator."""
    def dr(self, start: Any = 1, grow: Any = 2, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate geometric series generator."""
    new = dr
    def __call__(self, start: Any = 1, grow: Any = 2, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate geometric series generator."""
Dgeom: _Dgeom
"""A demand-rate geometric series generator."""

class _Dibrown:
    """An integer demand-rate brownian movement generator."""
    def dr(self, lo: Any = 0, hi: Any = 1, step: Any = 0.01, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """An integer demand-rate brownian movement generator."""
    new = dr
    def __call__(self, lo: Any = 0, hi: Any = 1, step: Any = 0.01, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """An integer demand-rate brownian movement generator."""
Dibrown: _Dibrown
"""An integer demand-rate brownian movement generator."""

class _DiodeRingMod:
    """Ring modulation through a model of diodes."""
    def ar(self, car: Any = 0, mod: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ring modulation through a model of diodes."""
    new = ar
    def __call__(self, car: Any = 0, mod: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Ring modulation through a model of diodes."""
DiodeRingMod: _DiodeRingMod
"""Ring modulation through a model of diodes."""

class _Disintegrator:
    """Distortion that scales half-cycles at random."""
    def ar(self, in_: Any, probability: Any = 0.5, multiplier: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that scales half-cycles at random."""
    new = ar
    def __call__(self, in_: Any, probability: Any = 0.5, multiplier: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that scales half-cycles at random."""
Disintegrator: _Disintegrator
"""Distortion that scales half-cycles at random."""

class _DiskIn:
    """Streams in audio from a file."""
    def ar(self, numChannels: Any = 1, bufnum: Any = ..., loop: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = ...) -> _Signal:
        """Streams in audio from a file."""
    new = ar
    def __call__(self, numChannels: Any = 1, bufnum: Any = ..., loop: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = ...) -> _Signal:
        """Streams in audio from a file."""
DiskIn: _DiskIn
"""Streams in audio from a file."""

class _DiskOut:
    """Records to a soundfile to disk."""
    def ar(self, bufnum: Any = ..., channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """Records to a soundfile to disk."""
    new = ar
    def __call__(self, bufnum: Any = ..., channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """Records to a soundfile to disk."""
DiskOut: _DiskOut
"""Records to a soundfile to disk."""

class _Diwhite:
    """An integer demand-rate white noise random generator."""
    def dr(self, lo: Any = 0, hi: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """An integer demand-rate white noise random generator."""
    new = dr
    def __call__(self, lo: Any = 0, hi: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """An integer demand-rate white noise random generator."""
Diwhite: _Diwhite
"""An integer demand-rate white noise random generator."""

class _Dneuromodule:
    """Demand-rate values from a small recurrent neural network."""
    def ar(self, dt: Any, numChannels: Any, theta: Any, x: Any, weights: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a small recurrent neural network."""
    def dr(self, numChannels: Any, theta: Any, x: Any, weights: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a small recurrent neural network."""
    kr = ar
    new = dr
    def __call__(self, numChannels: Any, theta: Any, x: Any, weights: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a small recurrent neural network."""
Dneuromodule: _Dneuromodule
"""Demand-rate values from a small recurrent neural network."""

class _Done:
    """Triggers when source sets its done flag."""
    freeAllInGroup: int
    freeGroup: int
    freeSelf: int
    freeSelfAndDeepFreeNext: int
    freeSelfAndDeepFreePrev: int
    freeSelfAndFreeAllInNext: int
    freeSelfAndFreeAllInPrev: int
    freeSelfAndNext: int
    freeSelfAndPrev: int
    freeSelfPauseNext: int
    freeSelfPausePrev: int
    freeSelfResumeNext: int
    freeSelfToHead: int
    freeSelfToTail: int
    def kr(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Triggers when source sets its done flag."""
    new = kr
    def __call__(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Triggers when source sets its done flag."""
    none: int
    pauseSelf: int
Done: _Done
"""Triggers when source sets its done flag."""

from supriya.enums import DoneAction as DoneAction

class _DoubleNestedAllpassC:
    """Two allpass delays inside a third, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
DoubleNestedAllpassC: _DoubleNestedAllpassC
"""Two allpass delays inside a third, for building reverbs."""

class _DoubleNestedAllpassL:
    """Two allpass delays inside a third, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
DoubleNestedAllpassL: _DoubleNestedAllpassL
"""Two allpass delays inside a third, for building reverbs."""

class _DoubleNestedAllpassN:
    """Two allpass delays inside a third, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.0047, delay1: Any = 0.0047, gain1: Any = 0.15, maxdelay2: Any = 0.022, delay2: Any = 0.022, gain2: Any = 0.25, maxdelay3: Any = 0.0083, delay3: Any = 0.0083, gain3: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two allpass delays inside a third, for building reverbs."""
DoubleNestedAllpassN: _DoubleNestedAllpassN
"""Two allpass delays inside a third, for building reverbs."""

class _DoubleWell:
    """Chaos from a forced double-well oscillator."""
    def ar(self, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, f: Any = 1, w: Any = 0.001, delta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
    new = ar
    def __call__(self, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, f: Any = 1, w: Any = 0.001, delta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
DoubleWell: _DoubleWell
"""Chaos from a forced double-well oscillator."""

class _DoubleWell2:
    """Chaos from a forced double-well oscillator."""
    def ar(self, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, f: Any = 1, w: Any = 0.001, delta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
    new = ar
    def __call__(self, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, f: Any = 1, w: Any = 0.001, delta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
DoubleWell2: _DoubleWell2
"""Chaos from a forced double-well oscillator."""

class _DoubleWell3:
    """Chaos from a forced double-well oscillator."""
    def ar(self, reset: Any = 0, rate: Any = 0.01, f: Any = 0, delta: Any = 0.25, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.01, f: Any = 0, delta: Any = 0.25, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from a forced double-well oscillator."""
DoubleWell3: _DoubleWell3
"""Chaos from a forced double-well oscillator."""

class _Dpoll:
    """Prints demand-rate values."""
    def dr(self, in_: Any = ..., label: Any = 'Dpoll', run: Any = 1, trigid: Any = -1, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger_id: Any = -1) -> _Signal:
        """Prints demand-rate values."""
    new = dr
    def __call__(self, in_: Any = ..., label: Any = 'Dpoll', run: Any = 1, trigid: Any = -1, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger_id: Any = -1) -> _Signal:
        """Prints demand-rate values."""
Dpoll: _Dpoll
"""Prints demand-rate values."""

class _Drand:
    """A demand-rate random sequence generator."""
    def dr(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
    new = dr
    def __call__(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
Drand: _Drand
"""A demand-rate random sequence generator."""

class _Dreset:
    """Resets demand-rate UGens."""
    def dr(self, in_: Any = ..., reset: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Resets demand-rate UGens."""
    new = dr
    def __call__(self, in_: Any = ..., reset: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Resets demand-rate UGens."""
Dreset: _Dreset
"""Resets demand-rate UGens."""

class _DriveNoise:
    """Overdrive distortion with noise."""
    def ar(self, in_: Any, amount: Any = 1, multi: Any = 5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Overdrive distortion with noise."""
    new = ar
    def __call__(self, in_: Any, amount: Any = 1, multi: Any = 5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Overdrive distortion with noise."""
DriveNoise: _DriveNoise
"""Overdrive distortion with noise."""

class _DrumTrack:
    """Beat tracking by drum patterns."""
    def kr(self, in_: Any, lock: Any = 0, dynleak: Any = 0, tempowt: Any = 0, phasewt: Any = 0, basswt: Any = 0, patternwt: Any = 1, prior: Any = -10, kicksensitivity: Any = 1, snaresensitivity: Any = 1, debugmode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Beat tracking by drum patterns."""
    new = kr
    def __call__(self, in_: Any, lock: Any = 0, dynleak: Any = 0, tempowt: Any = 0, phasewt: Any = 0, basswt: Any = 0, patternwt: Any = 1, prior: Any = -10, kicksensitivity: Any = 1, snaresensitivity: Any = 1, debugmode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Beat tracking by drum patterns."""
DrumTrack: _DrumTrack
"""Beat tracking by drum patterns."""

class _Dseq:
    """A demand-rate sequence generator."""
    def dr(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate sequence generator."""
    new = dr
    def __call__(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate sequence generator."""
Dseq: _Dseq
"""A demand-rate sequence generator."""

class _Dser:
    """A demand-rate sequence generator."""
    def dr(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate sequence generator."""
    new = dr
    def __call__(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate sequence generator."""
Dser: _Dser
"""A demand-rate sequence generator."""

class _Dseries:
    """A demand-rate arithmetic series."""
    def dr(self, start: Any = 1, step: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate arithmetic series."""
    new = dr
    def __call__(self, start: Any = 1, step: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A demand-rate arithmetic series."""
Dseries: _Dseries
"""A demand-rate arithmetic series."""

class _Dshuf:
    """A demand-rate random sequence generator."""
    def dr(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
    new = dr
    def __call__(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
Dshuf: _Dshuf
"""A demand-rate random sequence generator."""

class _Dstutter:
    """A demand-rate input replicator."""
    def dr(self, n: Any, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A demand-rate input replicator."""
    new = dr
    def __call__(self, n: Any, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A demand-rate input replicator."""
Dstutter: _Dstutter
"""A demand-rate input replicator."""

class _Dswitch:
    """A demand-rate generator for embedding different inputs."""
    def dr(self, list: Any = ..., index: Any = ..., mul: Any = 1, add: Any = 0, *, sequence: Any = ..., index_: Any = ...) -> _Signal:
        """A demand-rate generator for embedding different inputs."""
    new = dr
    def __call__(self, list: Any = ..., index: Any = ..., mul: Any = 1, add: Any = 0, *, sequence: Any = ..., index_: Any = ...) -> _Signal:
        """A demand-rate generator for embedding different inputs."""
Dswitch: _Dswitch
"""A demand-rate generator for embedding different inputs."""

class _Dswitch1:
    """A demand-rate generator for switching between inputs."""
    def dr(self, list: Any = ..., index: Any = ..., mul: Any = 1, add: Any = 0, *, sequence: Any = ..., index_: Any = ...) -> _Signal:
        """A demand-rate generator for switching between inputs."""
    new = dr
    def __call__(self, list: Any = ..., index: Any = ..., mul: Any = 1, add: Any = 0, *, sequence: Any = ..., index_: Any = ...) -> _Signal:
        """A demand-rate generator for switching between inputs."""
Dswitch1: _Dswitch1
"""A demand-rate generator for switching between inputs."""

class _Dtag:
    """Demand-rate values from a tag system."""
    def dr(self, bufsize: Any, v: Any, axiom: Any, rules: Any, recycle: Any = 0, mode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a tag system."""
    new = dr
    def __call__(self, bufsize: Any, v: Any, axiom: Any, rules: Any, recycle: Any = 0, mode: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Demand-rate values from a tag system."""
Dtag: _Dtag
"""Demand-rate values from a tag system."""

class _Dunique:
    """Returns the same unique series of values for several demand streams."""
    def dr(self, source: Any, maxBufferSize: Any = 1024, protected: Any = True, mul: Any = 1, add: Any = 0, *, max_buffer_size: Any = 1024) -> _Signal:
        """Returns the same unique series of values for several demand streams."""
    new = dr
    def __call__(self, source: Any, maxBufferSize: Any = 1024, protected: Any = True, mul: Any = 1, add: Any = 0, *, max_buffer_size: Any = 1024) -> _Signal:
        """Returns the same unique series of values for several demand streams."""
Dunique: _Dunique
"""Returns the same unique series of values for several demand streams."""

class _Dust:
    """A unipolar random impulse generator."""
    def ar(self, density: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A unipolar random impulse generator."""
    kr = ar
Dust: _Dust
"""A unipolar random impulse generator."""

class _Dust2:
    """A bipolar random impulse generator."""
    def ar(self, density: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A bipolar random impulse generator."""
    kr = ar
Dust2: _Dust2
"""A bipolar random impulse generator."""

class _Duty:
    """A value is demanded of each UGen in the list and output according to a stream of duration values."""
    def ar(self, dur: Any = 1, reset: Any = 0, level: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, duration: Any = 1, done_action: Any = 0) -> _Signal:
        """A value is demanded of each UGen in the list and output according to a stream of duration values."""
    kr = ar
Duty: _Duty
"""A value is demanded of each UGen in the list and output according to a stream of duration values."""

class _Dwhite:
    """A demand-rate white noise random generator."""
    def dr(self, lo: Any = 0, hi: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A demand-rate white noise random generator."""
    new = dr
    def __call__(self, lo: Any = 0, hi: Any = 1, length: Any = ..., mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A demand-rate white noise random generator."""
Dwhite: _Dwhite
"""A demand-rate white noise random generator."""

class _Dwrand:
    """A demand-rate weighted random choice."""
    def dr(self, list: Any = ..., weights: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate weighted random choice."""
    new = dr
    def __call__(self, list: Any = ..., weights: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate weighted random choice."""
Dwrand: _Dwrand
"""A demand-rate weighted random choice."""

class _Dxrand:
    """A demand-rate random sequence generator."""
    def dr(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
    new = dr
    def __call__(self, list: Any = ..., repeats: Any = 1, mul: Any = 1, add: Any = 0, *, sequence: Any = ...) -> _Signal:
        """A demand-rate random sequence generator."""
Dxrand: _Dxrand
"""A demand-rate random sequence generator."""

class _DynKlang:
    """A bank of sine oscillators that can be changed as it plays."""
    def ar(self, specificationsArrayRef: Any = ..., freqscale: Any = 1, freqoffset: Any = 0, mul: Any = 1, add: Any = 0, *, specifications: Any = ..., frequency_scale: Any = 1, frequency_offset: Any = 0) -> _Signal:
        """A bank of sine oscillators that can be changed as it plays."""
    kr = ar
DynKlang: _DynKlang
"""A bank of sine oscillators that can be changed as it plays."""

class _DynKlank:
    """A bank of resonant filters that can be changed as it plays."""
    def ar(self, specificationsArrayRef: Any = ..., input: Any = ..., freqscale: Any = 1, freqoffset: Any = 0, decayscale: Any = 1, mul: Any = 1, add: Any = 0, *, specifications: Any = ..., source: Any = ..., frequency_scale: Any = 1, frequency_offset: Any = 0, decay_scale: Any = 1) -> _Signal:
        """A bank of resonant filters that can be changed as it plays."""
    kr = ar
DynKlank: _DynKlank
"""A bank of resonant filters that can be changed as it plays."""

class _EnvDetect:
    """An envelope follower."""
    def ar(self, in_: Any, attack: Any = 100, release: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An envelope follower."""
    new = ar
    def __call__(self, in_: Any, attack: Any = 100, release: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An envelope follower."""
EnvDetect: _EnvDetect
"""An envelope follower."""

class _EnvFollow:
    """An envelope follower."""
    def ar(self, input: Any, decaycoeff: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """An envelope follower."""
    kr = ar
EnvFollow: _EnvFollow
"""An envelope follower."""

class _EnvGate:
    """A fade in and out that the synth's gate opens and closes."""
    def new(self, i_level: Any = 1, gate: Any = None, fadeTime: Any = None, doneAction: Any = 2, curve: Any = 'sin', mul: Any = 1, add: Any = 0, *, start: Any = 1, fade_time: Any = None, done_action: Any = 2) -> _Signal:
        """A fade in and out that the synth's gate opens and closes."""
    def __call__(self, i_level: Any = 1, gate: Any = None, fadeTime: Any = None, doneAction: Any = 2, curve: Any = 'sin', mul: Any = 1, add: Any = 0, *, start: Any = 1, fade_time: Any = None, done_action: Any = 2) -> _Signal:
        """A fade in and out that the synth's gate opens and closes."""
EnvGate: _EnvGate
"""A fade in and out that the synth's gate opens and closes."""

class _EnvGen:
    """An envelope generator."""
    def ar(self, envelope: Any, gate: Any = 1, levelScale: Any = 1, levelBias: Any = 0, timeScale: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, level_scale: Any = 1, level_bias: Any = 0, time_scale: Any = 1, done_action: Any = 0) -> _Signal:
        """An envelope generator."""
    kr = ar
EnvGen: _EnvGen
"""An envelope generator."""

class _ExpRand:
    """An exponential random distribution."""
    def ir(self, lo: Any = 0.01, hi: Any = 1, mul: Any = 1, add: Any = 0, *, minimum: Any = 0.01, maximum: Any = 1) -> _Signal:
        """An exponential random distribution."""
    new = ir
    def __call__(self, lo: Any = 0.01, hi: Any = 1, mul: Any = 1, add: Any = 0, *, minimum: Any = 0.01, maximum: Any = 1) -> _Signal:
        """An exponential random distribution."""
ExpRand: _ExpRand
"""An exponential random distribution."""

class _FBSineC:
    """A cubic-interpolating feedback sine with chaotic phase indexing."""
    def ar(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating feedback sine with chaotic phase indexing."""
    new = ar
    def __call__(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating feedback sine with chaotic phase indexing."""
FBSineC: _FBSineC
"""A cubic-interpolating feedback sine with chaotic phase indexing."""

class _FBSineL:
    """A linear-interpolating feedback sine with chaotic phase indexing."""
    def ar(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating feedback sine with chaotic phase indexing."""
    new = ar
    def __call__(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating feedback sine with chaotic phase indexing."""
FBSineL: _FBSineL
"""A linear-interpolating feedback sine with chaotic phase indexing."""

class _FBSineN:
    """A non-interpolating feedback sine with chaotic phase indexing."""
    def ar(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating feedback sine with chaotic phase indexing."""
    new = ar
    def __call__(self, freq: Any = 22050, im: Any = 1, fb: Any = 0.1, a: Any = 1.1, c: Any = 0.5, xi: Any = 0.1, yi: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating feedback sine with chaotic phase indexing."""
FBSineN: _FBSineN
"""A non-interpolating feedback sine with chaotic phase indexing."""

class _FFT:
    """A fast Fourier transform."""
    def kr(self, buffer: Any = None, in_: Any = ..., hop: Any = 0.5, wintype: Any = 0, active: Any = 1, winsize: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = None, source: Any = ..., window_type: Any = 0, window_size: Any = 0) -> _Signal:
        """A fast Fourier transform."""
    new = kr
    def __call__(self, buffer: Any = None, in_: Any = ..., hop: Any = 0.5, wintype: Any = 0, active: Any = 1, winsize: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = None, source: Any = ..., window_type: Any = 0, window_size: Any = 0) -> _Signal:
        """A fast Fourier transform."""
FFT: _FFT
"""A fast Fourier transform."""

class _FFTCentroid:
    """An old name for SpecCentroid."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An old name for SpecCentroid."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An old name for SpecCentroid."""
FFTCentroid: _FFTCentroid
"""An old name for SpecCentroid."""

class _FFTComplexDev:
    """An onset detection function of an FFT chain."""
    def kr(self, buffer: Any, rectify: Any = 0, powthresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, rectify: Any = 0, powthresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
FFTComplexDev: _FFTComplexDev
"""An onset detection function of an FFT chain."""

class _FFTCrest:
    """The spectral crest of an FFT chain."""
    def kr(self, buffer: Any, freqlo: Any = 0, freqhi: Any = 50000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral crest of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, freqlo: Any = 0, freqhi: Any = 50000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral crest of an FFT chain."""
FFTCrest: _FFTCrest
"""The spectral crest of an FFT chain."""

class _FFTDiffMags:
    """The summed difference between two FFT chains' magnitudes."""
    def kr(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The summed difference between two FFT chains' magnitudes."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The summed difference between two FFT chains' magnitudes."""
FFTDiffMags: _FFTDiffMags
"""The summed difference between two FFT chains' magnitudes."""

class _FFTFlux:
    """The spectral flux of an FFT chain."""
    def kr(self, buffer: Any, normalise: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flux of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, normalise: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flux of an FFT chain."""
FFTFlux: _FFTFlux
"""The spectral flux of an FFT chain."""

class _FFTFluxPos:
    """The spectral flux of an FFT chain."""
    def kr(self, buffer: Any, normalise: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flux of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, normalise: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flux of an FFT chain."""
FFTFluxPos: _FFTFluxPos
"""The spectral flux of an FFT chain."""

class _FFTMKL:
    """An onset detection function of an FFT chain."""
    def kr(self, buffer: Any, epsilon: Any = 1e-06, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, epsilon: Any = 1e-06, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
FFTMKL: _FFTMKL
"""An onset detection function of an FFT chain."""

class _FFTPeak:
    """The frequency and the magnitude of an FFT chain's strongest bin."""
    def kr(self, buffer: Any, freqlo: Any = 0, freqhi: Any = 50000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The frequency and the magnitude of an FFT chain's strongest bin."""
    new = kr
    def __call__(self, buffer: Any, freqlo: Any = 0, freqhi: Any = 50000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The frequency and the magnitude of an FFT chain's strongest bin."""
FFTPeak: _FFTPeak
"""The frequency and the magnitude of an FFT chain's strongest bin."""

class _FFTPhaseDev:
    """An onset detection function of an FFT chain."""
    def kr(self, buffer: Any, weight: Any = 0, powthresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, weight: Any = 0, powthresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An onset detection function of an FFT chain."""
FFTPhaseDev: _FFTPhaseDev
"""An onset detection function of an FFT chain."""

class _FFTPower:
    """The power in an FFT frame."""
    def kr(self, buffer: Any, square: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The power in an FFT frame."""
    new = kr
    def __call__(self, buffer: Any, square: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The power in an FFT frame."""
FFTPower: _FFTPower
"""The power in an FFT frame."""

class _FFTSlope:
    """The spectral slope of an FFT chain."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral slope of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral slope of an FFT chain."""
FFTSlope: _FFTSlope
"""The spectral slope of an FFT chain."""

class _FFTSpread:
    """The spectral spread of an FFT chain."""
    def kr(self, buffer: Any, centroid: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral spread of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, centroid: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral spread of an FFT chain."""
FFTSpread: _FFTSpread
"""The spectral spread of an FFT chain."""

class _FFTSubbandFlatness:
    """The spectral flatness of each band of an FFT chain."""
    def kr(self, chain: Any, cutfreqs: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flatness of each band of an FFT chain."""
    new = kr
    def __call__(self, chain: Any, cutfreqs: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral flatness of each band of an FFT chain."""
FFTSubbandFlatness: _FFTSubbandFlatness
"""The spectral flatness of each band of an FFT chain."""

class _FFTSubbandPower:
    """The power in each band of an FFT chain."""
    def kr(self, chain: Any, cutfreqs: Any, square: Any = 1, scalemode: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The power in each band of an FFT chain."""
    new = kr
    def __call__(self, chain: Any, cutfreqs: Any, square: Any = 1, scalemode: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The power in each band of an FFT chain."""
FFTSubbandPower: _FFTSubbandPower
"""The power in each band of an FFT chain."""

class _FFTTrigger:
    """An FFT chain's timing, without the transform."""
    def kr(self, buffer: Any = ..., hop: Any = 0.5, polar: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """An FFT chain's timing, without the transform."""
    new = kr
    def __call__(self, buffer: Any = ..., hop: Any = 0.5, polar: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """An FFT chain's timing, without the transform."""
FFTTrigger: _FFTTrigger
"""An FFT chain's timing, without the transform."""

class _FM7:
    """FM synthesis with six operators, as in a DX7."""
    def ar(self, ctlMatrix: Any = None, modMatrix: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """FM synthesis with six operators, as in a DX7."""
    def arAlgo(self, algo: Any = 0, ctlMatrix: Any = None, feedback: Any = 0) -> _Signal:
        """FM synthesis with six operators, as in a DX7."""
    def controlMatrix(self, *args: Any) -> _Signal:
        """FM synthesis with six operators, as in a DX7."""
    modMatrix = controlMatrix
FM7: _FM7
"""FM synthesis with six operators, as in a DX7."""

class _FMGrain:
    """Granular synthesis with FM grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
FMGrain: _FMGrain
"""Granular synthesis with FM grains."""

class _FMGrainB:
    """Granular synthesis with FM grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
FMGrainB: _FMGrainB
"""Granular synthesis with FM grains."""

class _FMGrainBBF:
    """Granular synthesis with FM grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
FMGrainBBF: _FMGrainBBF
"""Granular synthesis with FM grains, in ambisonic B-format."""

class _FMGrainBF:
    """Granular synthesis with FM grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
FMGrainBF: _FMGrainBF
"""Granular synthesis with FM grains, in ambisonic B-format."""

class _FMGrainI:
    """Granular synthesis with FM grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains."""
FMGrainI: _FMGrainI
"""Granular synthesis with FM grains."""

class _FMGrainIBF:
    """Granular synthesis with FM grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, in ambisonic B-format."""
FMGrainIBF: _FMGrainIBF
"""Granular synthesis with FM grains, in ambisonic B-format."""

class _FMHDecode1:
    """Decodes a second-order ambisonic field for a speaker."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, r: Any, s: Any, t: Any, u: Any, v: Any, azimuth: Any = 0, elevation: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Decodes a second-order ambisonic field for a speaker."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, r: Any, s: Any, t: Any, u: Any, v: Any, azimuth: Any = 0, elevation: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Decodes a second-order ambisonic field for a speaker."""
FMHDecode1: _FMHDecode1
"""Decodes a second-order ambisonic field for a speaker."""

class _FMHEncode0:
    """A second-order ambisonic panner."""
    def ar(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, gain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
    new = ar
    def __call__(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, gain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
FMHEncode0: _FMHEncode0
"""A second-order ambisonic panner."""

class _FMHEncode1:
    """A second-order ambisonic panner."""
    def ar(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
    new = ar
    def __call__(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
FMHEncode1: _FMHEncode1
"""A second-order ambisonic panner."""

class _FMHEncode2:
    """A second-order ambisonic panner."""
    def ar(self, in_: Any, point_x: Any = 0, point_y: Any = 0, elevation: Any = 0, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
    new = ar
    def __call__(self, in_: Any, point_x: Any = 0, point_y: Any = 0, elevation: Any = 0, gain: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A second-order ambisonic panner."""
FMHEncode2: _FMHEncode2
"""A second-order ambisonic panner."""

class _FOS:
    """A first order filter section."""
    def ar(self, in_: Any = ..., a0: Any = 0, a1: Any = 0, b1: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., a_0: Any = 0, a_1: Any = 0, b_1: Any = 0) -> _Signal:
        """A first order filter section."""
    kr = ar
FOS: _FOS
"""A first order filter section."""

class _FSinOsc:
    """A fast sine oscillator for a fixed frequency."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A fast sine oscillator for a fixed frequency."""
    kr = ar
FSinOsc: _FSinOsc
"""A fast sine oscillator for a fixed frequency."""

class _FeatureSave:
    """Writes values to a file on each trigger, in a render."""
    def kr(self, features: Any, trig: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes values to a file on each trigger, in a render."""
    new = kr
    def __call__(self, features: Any, trig: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes values to a file on each trigger, in a render."""
FeatureSave: _FeatureSave
"""Writes values to a file on each trigger, in a render."""

class _Fhn2DC:
    """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
Fhn2DC: _Fhn2DC
"""A FitzHugh-Nagumo neuron model, in both value and timing."""

class _Fhn2DL:
    """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
Fhn2DL: _Fhn2DL
"""A FitzHugh-Nagumo neuron model, in both value and timing."""

class _Fhn2DN:
    """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A FitzHugh-Nagumo neuron model, in both value and timing."""
Fhn2DN: _Fhn2DN
"""A FitzHugh-Nagumo neuron model, in both value and timing."""

class _FhnTrig:
    """Triggers timed by a FitzHugh-Nagumo neuron model."""
    def ar(self, minfreq: Any = 4, maxfreq: Any = 10, urate: Any = 0.1, wrate: Any = 0.1, b0: Any = 0.6, b1: Any = 0.8, i: Any = 0, u0: Any = 0, w0: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by a FitzHugh-Nagumo neuron model."""
    kr = ar
FhnTrig: _FhnTrig
"""Triggers timed by a FitzHugh-Nagumo neuron model."""

class _FincoSprottL:
    """Chaos from one of Sprott's attractors."""
    def ar(self, freq: Any = 22050, a: Any = 2.45, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 2.45, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
FincoSprottL: _FincoSprottL
"""Chaos from one of Sprott's attractors."""

class _FincoSprottM:
    """Chaos from one of Sprott's attractors."""
    def ar(self, freq: Any = 22050, a: Any = -7, b: Any = 4, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = -7, b: Any = 4, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
FincoSprottM: _FincoSprottM
"""Chaos from one of Sprott's attractors."""

class _FincoSprottS:
    """Chaos from one of Sprott's attractors."""
    def ar(self, freq: Any = 22050, a: Any = 8, b: Any = 2, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 8, b: Any = 2, h: Any = 0.05, xi: Any = 0, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from one of Sprott's attractors."""
FincoSprottS: _FincoSprottS
"""Chaos from one of Sprott's attractors."""

class _FitzHughNagumo:
    """An oscillator from a neuron model."""
    def ar(self, reset: Any = 0, rateu: Any = 0.01, ratew: Any = 0.01, b0: Any = 1, b1: Any = 1, initu: Any = 0, initw: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a neuron model."""
    new = ar
    def __call__(self, reset: Any = 0, rateu: Any = 0.01, ratew: Any = 0.01, b0: Any = 1, b1: Any = 1, initu: Any = 0, initw: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a neuron model."""
FitzHughNagumo: _FitzHughNagumo
"""An oscillator from a neuron model."""

class _FoaAsymmetry:
    """Makes an ambisonic field lean to one side."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field lean to one side."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field lean to one side."""
FoaAsymmetry: _FoaAsymmetry
"""Makes an ambisonic field lean to one side."""

class _FoaDirectO:
    """Makes an ambisonic field less directional."""
    def ar(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
FoaDirectO: _FoaDirectO
"""Makes an ambisonic field less directional."""

class _FoaDirectX:
    """Makes an ambisonic field less directional."""
    def ar(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
FoaDirectX: _FoaDirectX
"""Makes an ambisonic field less directional."""

class _FoaDirectY:
    """Makes an ambisonic field less directional."""
    def ar(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
FoaDirectY: _FoaDirectY
"""Makes an ambisonic field less directional."""

class _FoaDirectZ:
    """Makes an ambisonic field less directional."""
    def ar(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 1.5708, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes an ambisonic field less directional."""
FoaDirectZ: _FoaDirectZ
"""Makes an ambisonic field less directional."""

class _FoaDominateX:
    """Makes one end of an ambisonic field's axis louder."""
    def ar(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
    new = ar
    def __call__(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
FoaDominateX: _FoaDominateX
"""Makes one end of an ambisonic field's axis louder."""

class _FoaDominateY:
    """Makes one end of an ambisonic field's axis louder."""
    def ar(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
    new = ar
    def __call__(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
FoaDominateY: _FoaDominateY
"""Makes one end of an ambisonic field's axis louder."""

class _FoaDominateZ:
    """Makes one end of an ambisonic field's axis louder."""
    def ar(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
    new = ar
    def __call__(self, in_: Any, gain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Makes one end of an ambisonic field's axis louder."""
FoaDominateZ: _FoaDominateZ
"""Makes one end of an ambisonic field's axis louder."""

class _FoaFocusX:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaFocusX: _FoaFocusX
"""Draws an ambisonic field towards one end of an axis."""

class _FoaFocusY:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaFocusY: _FoaFocusY
"""Draws an ambisonic field towards one end of an axis."""

class _FoaFocusZ:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaFocusZ: _FoaFocusZ
"""Draws an ambisonic field towards one end of an axis."""

class _FoaNFC:
    """Takes away or adds the near field of an ambisonic source."""
    def ar(self, in_: Any, distance: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Takes away or adds the near field of an ambisonic source."""
    new = ar
    def __call__(self, in_: Any, distance: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Takes away or adds the near field of an ambisonic source."""
FoaNFC: _FoaNFC
"""Takes away or adds the near field of an ambisonic source."""

class _FoaPanB:
    """An ambisonic B-format panner."""
    def ar(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
    new = ar
    def __call__(self, in_: Any, azimuth: Any = 0, elevation: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An ambisonic B-format panner."""
FoaPanB: _FoaPanB
"""An ambisonic B-format panner."""

class _FoaPressX:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPressX: _FoaPressX
"""Draws an ambisonic field towards one end of an axis."""

class _FoaPressY:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPressY: _FoaPressY
"""Draws an ambisonic field towards one end of an axis."""

class _FoaPressZ:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPressZ: _FoaPressZ
"""Draws an ambisonic field towards one end of an axis."""

class _FoaProximity:
    """Takes away or adds the near field of an ambisonic source."""
    def ar(self, in_: Any, distance: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Takes away or adds the near field of an ambisonic source."""
    new = ar
    def __call__(self, in_: Any, distance: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Takes away or adds the near field of an ambisonic source."""
FoaProximity: _FoaProximity
"""Takes away or adds the near field of an ambisonic source."""

class _FoaPsychoShelf:
    """The shelving filter of an ambisonic decoder."""
    def ar(self, in_: Any, freq: Any = 400, k0: Any = 1.22474, k1: Any = 0.866025, mul: Any = 1, add: Any = 0) -> _Signal:
        """The shelving filter of an ambisonic decoder."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 400, k0: Any = 1.22474, k1: Any = 0.866025, mul: Any = 1, add: Any = 0) -> _Signal:
        """The shelving filter of an ambisonic decoder."""
FoaPsychoShelf: _FoaPsychoShelf
"""The shelving filter of an ambisonic decoder."""

class _FoaPushX:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPushX: _FoaPushX
"""Draws an ambisonic field towards one end of an axis."""

class _FoaPushY:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPushY: _FoaPushY
"""Draws an ambisonic field towards one end of an axis."""

class _FoaPushZ:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaPushZ: _FoaPushZ
"""Draws an ambisonic field towards one end of an axis."""

class _FoaRotate:
    """Turns an ambisonic field about an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
FoaRotate: _FoaRotate
"""Turns an ambisonic field about an axis."""

class _FoaTilt:
    """Turns an ambisonic field about an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
FoaTilt: _FoaTilt
"""Turns an ambisonic field about an axis."""

class _FoaTumble:
    """Turns an ambisonic field about an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns an ambisonic field about an axis."""
FoaTumble: _FoaTumble
"""Turns an ambisonic field about an axis."""

class _FoaZoomX:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaZoomX: _FoaZoomX
"""Draws an ambisonic field towards one end of an axis."""

class _FoaZoomY:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaZoomY: _FoaZoomY
"""Draws an ambisonic field towards one end of an axis."""

class _FoaZoomZ:
    """Draws an ambisonic field towards one end of an axis."""
    def ar(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
    new = ar
    def __call__(self, in_: Any, angle: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Draws an ambisonic field towards one end of an axis."""
FoaZoomZ: _FoaZoomZ
"""Draws an ambisonic field towards one end of an axis."""

class _Fold:
    """Folds a signal outside given thresholds."""
    def ar(self, in_: Any = ..., lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Folds a signal outside given thresholds."""
    ir = ar
    kr = ar
Fold: _Fold
"""Folds a signal outside given thresholds."""

class _FoldIndex:
    """Looks up a buffer, folding the index at its ends."""
    def ar(self, bufnum: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = 0) -> _Signal:
        """Looks up a buffer, folding the index at its ends."""
    kr = ar
FoldIndex: _FoldIndex
"""Looks up a buffer, folding the index at its ends."""

class _Formant:
    """An oscillator with a formant peak, as in a vowel."""
    def ar(self, fundfreq: Any = 440, formfreq: Any = 1760, bwfreq: Any = 880, mul: Any = 1, add: Any = 0, *, fundamental_frequency: Any = 440, formant_frequency: Any = 1760, bandwidth: Any = 880) -> _Signal:
        """An oscillator with a formant peak, as in a vowel."""
    new = ar
    def __call__(self, fundfreq: Any = 440, formfreq: Any = 1760, bwfreq: Any = 880, mul: Any = 1, add: Any = 0, *, fundamental_frequency: Any = 440, formant_frequency: Any = 1760, bandwidth: Any = 880) -> _Signal:
        """An oscillator with a formant peak, as in a vowel."""
Formant: _Formant
"""An oscillator with a formant peak, as in a vowel."""

class _Formlet:
    """A FOF-like filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, attacktime: Any = 1, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, attack_time: Any = 1, decay_time: Any = 1) -> _Signal:
        """A FOF-like filter."""
    kr = ar
Formlet: _Formlet
"""A FOF-like filter."""

class _FrameCompare:
    """The spectral distance between two FFT chains."""
    def kr(self, buffer1: Any, buffer2: Any, wAmount: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral distance between two FFT chains."""
    new = kr
    def __call__(self, buffer1: Any, buffer2: Any, wAmount: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral distance between two FFT chains."""
FrameCompare: _FrameCompare
"""The spectral distance between two FFT chains."""

class _Free:
    """Frees the node at node_id when triggered by trigger."""
    def kr(self, trig: Any = 0, id: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = 0, node_id: Any = ...) -> _Signal:
        """Frees the node at node_id when triggered by trigger."""
    new = kr
    def __call__(self, trig: Any = 0, id: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = 0, node_id: Any = ...) -> _Signal:
        """Frees the node at node_id when triggered by trigger."""
Free: _Free
"""Frees the node at node_id when triggered by trigger."""

class _FreeSelf:
    """Frees its own synth on a trigger."""
    def kr(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ...) -> _Signal:
        """Frees its own synth on a trigger."""
    new = kr
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ...) -> _Signal:
        """Frees its own synth on a trigger."""
FreeSelf: _FreeSelf
"""Frees its own synth on a trigger."""

class _FreeSelfWhenDone:
    """Frees the enclosing synth when source sets its done flag."""
    def kr(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Frees the enclosing synth when source sets its done flag."""
    new = kr
    def __call__(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Frees the enclosing synth when source sets its done flag."""
FreeSelfWhenDone: _FreeSelfWhenDone
"""Frees the enclosing synth when source sets its done flag."""

class _FreeVerb:
    """A mono reverb."""
    def ar(self, in_: Any = ..., mix: Any = 0.33, room: Any = 0.5, damp: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., room_size: Any = 0.5, damping: Any = 0.5) -> _Signal:
        """A mono reverb."""
    new = ar
    def __call__(self, in_: Any = ..., mix: Any = 0.33, room: Any = 0.5, damp: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., room_size: Any = 0.5, damping: Any = 0.5) -> _Signal:
        """A mono reverb."""
FreeVerb: _FreeVerb
"""A mono reverb."""

class _FreeVerb2:
    """A stereo reverb."""
    def ar(self, in_: Any = ..., in2: Any = ..., mix: Any = 0.33, room: Any = 0.5, damp: Any = 0.5, mul: Any = 1, add: Any = 0, *, left: Any = ..., right: Any = ..., room_size: Any = 0.5, damping: Any = 0.5) -> _Signal:
        """A stereo reverb."""
    new = ar
    def __call__(self, in_: Any = ..., in2: Any = ..., mix: Any = 0.33, room: Any = 0.5, damp: Any = 0.5, mul: Any = 1, add: Any = 0, *, left: Any = ..., right: Any = ..., room_size: Any = 0.5, damping: Any = 0.5) -> _Signal:
        """A stereo reverb."""
FreeVerb2: _FreeVerb2
"""A stereo reverb."""

class _FreqShift:
    """Shifts every frequency by the same number of Hz."""
    def ar(self, in_: Any = ..., freq: Any = 0, phase: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 0) -> _Signal:
        """Shifts every frequency by the same number of Hz."""
    new = ar
    def __call__(self, in_: Any = ..., freq: Any = 0, phase: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 0) -> _Signal:
        """Shifts every frequency by the same number of Hz."""
FreqShift: _FreqShift
"""Shifts every frequency by the same number of Hz."""

class _Friction:
    """A physical model of a mass on a spring that a belt drags."""
    def ar(self, in_: Any, friction: Any = 0.5, spring: Any = 0.414, damp: Any = 0.313, mass: Any = 0.1, beltmass: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a mass on a spring that a belt drags."""
    kr = ar
Friction: _Friction
"""A physical model of a mass on a spring that a belt drags."""

class _GVerb:
    """A reverb from mono to stereo, with a room size and early reflections."""
    def ar(self, in_: Any = ..., roomsize: Any = 10, revtime: Any = 3, damping: Any = 0.5, inputbw: Any = 0.5, spread: Any = 15, drylevel: Any = 1, earlyreflevel: Any = 0.7, taillevel: Any = 0.5, maxroomsize: Any = 300, mul: Any = 1, add: Any = 0, *, source: Any = ..., room_size: Any = 10, reverb_time: Any = 3, input_bandwidth: Any = 0.5, dry_level: Any = 1, early_level: Any = 0.7, tail_level: Any = 0.5, maximum_room_size: Any = 300) -> _Signal:
        """A reverb from mono to stereo, with a room size and early reflections."""
    new = ar
    def __call__(self, in_: Any = ..., roomsize: Any = 10, revtime: Any = 3, damping: Any = 0.5, inputbw: Any = 0.5, spread: Any = 15, drylevel: Any = 1, earlyreflevel: Any = 0.7, taillevel: Any = 0.5, maxroomsize: Any = 300, mul: Any = 1, add: Any = 0, *, source: Any = ..., room_size: Any = 10, reverb_time: Any = 3, input_bandwidth: Any = 0.5, dry_level: Any = 1, early_level: Any = 0.7, tail_level: Any = 0.5, maximum_room_size: Any = 300) -> _Signal:
        """A reverb from mono to stereo, with a room size and early reflections."""
GVerb: _GVerb
"""A reverb from mono to stereo, with a room size and early reflections."""

class _Gammatone:
    """A band-pass filter like one band of the ear."""
    def ar(self, input: Any, centrefrequency: Any = 440, bandwidth: Any = 200, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-pass filter like one band of the ear."""
    new = ar
    def __call__(self, input: Any, centrefrequency: Any = 440, bandwidth: Any = 200, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-pass filter like one band of the ear."""
Gammatone: _Gammatone
"""A band-pass filter like one band of the ear."""

class _Gate:
    """Gates or holds."""
    def ar(self, in_: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 0) -> _Signal:
        """Gates or holds."""
    kr = ar
Gate: _Gate
"""Gates or holds."""

class _GaussClass:
    """Classifies a point by the Gaussians in a buffer."""
    def kr(self, in_: Any, bufnum: Any = 0, gate: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Classifies a point by the Gaussians in a buffer."""
    new = kr
    def __call__(self, in_: Any, bufnum: Any = 0, gate: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Classifies a point by the Gaussians in a buffer."""
GaussClass: _GaussClass
"""Classifies a point by the Gaussians in a buffer."""

class _GaussTrig:
    """Triggers at a rate with Gaussian jitter."""
    def ar(self, freq: Any = 440, dev: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers at a rate with Gaussian jitter."""
    kr = ar
GaussTrig: _GaussTrig
"""Triggers at a rate with Gaussian jitter."""

class _Gbman2DC:
    """Chaos from the gingerbread man map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
Gbman2DC: _Gbman2DC
"""Chaos from the gingerbread man map, in both value and timing."""

class _Gbman2DL:
    """Chaos from the gingerbread man map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
Gbman2DL: _Gbman2DL
"""Chaos from the gingerbread man map, in both value and timing."""

class _Gbman2DN:
    """Chaos from the gingerbread man map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the gingerbread man map, in both value and timing."""
Gbman2DN: _Gbman2DN
"""Chaos from the gingerbread man map, in both value and timing."""

class _GbmanL:
    """A non-interpolating gingerbreadman map chaotic generator."""
    def ar(self, freq: Any = 22050, xi: Any = 1.2, yi: Any = 2.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating gingerbreadman map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, xi: Any = 1.2, yi: Any = 2.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating gingerbreadman map chaotic generator."""
GbmanL: _GbmanL
"""A non-interpolating gingerbreadman map chaotic generator."""

class _GbmanN:
    """A non-interpolating gingerbreadman map chaotic generator."""
    def ar(self, freq: Any = 22050, xi: Any = 1.2, yi: Any = 2.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating gingerbreadman map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, xi: Any = 1.2, yi: Any = 2.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating gingerbreadman map chaotic generator."""
GbmanN: _GbmanN
"""A non-interpolating gingerbreadman map chaotic generator."""

class _GbmanTrig:
    """Triggers timed by the chaos of the gingerbread man map."""
    def ar(self, minfreq: Any = 5, maxfreq: Any = 10, x0: Any = 1.2, y0: Any = 2.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the gingerbread man map."""
    kr = ar
GbmanTrig: _GbmanTrig
"""Triggers timed by the chaos of the gingerbread man map."""

class _Gendy1:
    """A dynamic stochastic synthesis generator."""
    def ar(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 440, maxfreq: Any = 660, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0, *, minfrequency: Any = 440, maxfrequency: Any = 660, init_cps: Any = 12) -> _Signal:
        """A dynamic stochastic synthesis generator."""
    def kr(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 20, maxfreq: Any = 1000, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0, *, minfrequency: Any = 20, maxfrequency: Any = 1000, init_cps: Any = 12) -> _Signal:
        """A dynamic stochastic synthesis generator."""
Gendy1: _Gendy1
"""A dynamic stochastic synthesis generator."""

class _Gendy2:
    """A dynamic stochastic synthesis generator."""
    def ar(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 440, maxfreq: Any = 660, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, a: Any = 1.17, c: Any = 0.31, mul: Any = 1, add: Any = 0, *, minfrequency: Any = 440, maxfrequency: Any = 660, init_cps: Any = 12) -> _Signal:
        """A dynamic stochastic synthesis generator."""
    def kr(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 20, maxfreq: Any = 1000, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, a: Any = 1.17, c: Any = 0.31, mul: Any = 1, add: Any = 0, *, minfrequency: Any = 20, maxfrequency: Any = 1000, init_cps: Any = 12) -> _Signal:
        """A dynamic stochastic synthesis generator."""
Gendy2: _Gendy2
"""A dynamic stochastic synthesis generator."""

class _Gendy3:
    """A dynamic stochastic synthesis generator."""
    def ar(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, freq: Any = 440, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, init_cps: Any = 12) -> _Signal:
        """A dynamic stochastic synthesis generator."""
    kr = ar
Gendy3: _Gendy3
"""A dynamic stochastic synthesis generator."""

class _Gendy4:
    """A dynamic stochastic oscillator."""
    def ar(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 440, maxfreq: Any = 660, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """A dynamic stochastic oscillator."""
    def kr(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 20, maxfreq: Any = 1000, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """A dynamic stochastic oscillator."""
Gendy4: _Gendy4
"""A dynamic stochastic oscillator."""

class _Gendy5:
    """A dynamic stochastic oscillator."""
    def ar(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 440, maxfreq: Any = 660, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """A dynamic stochastic oscillator."""
    def kr(self, ampdist: Any = 1, durdist: Any = 1, adparam: Any = 1, ddparam: Any = 1, minfreq: Any = 20, maxfreq: Any = 1000, ampscale: Any = 0.5, durscale: Any = 0.5, initCPs: Any = 12, knum: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """A dynamic stochastic oscillator."""
Gendy5: _Gendy5
"""A dynamic stochastic oscillator."""

class _Getenv:
    """The number in one of the server's environment variables."""
    def ir(self, key: Any, defaultval: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The number in one of the server's environment variables."""
    new = ir
    def __call__(self, key: Any, defaultval: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The number in one of the server's environment variables."""
Getenv: _Getenv
"""The number in one of the server's environment variables."""

class _GlitchBPF:
    """A band-pass filter that glitches when it is modulated."""
    def ar(self, in_: Any = 0, freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-pass filter that glitches when it is modulated."""
    kr = ar
GlitchBPF: _GlitchBPF
"""A band-pass filter that glitches when it is modulated."""

class _GlitchBRF:
    """A band-reject filter that glitches when it is modulated."""
    def ar(self, in_: Any = 0, freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A band-reject filter that glitches when it is modulated."""
    kr = ar
GlitchBRF: _GlitchBRF
"""A band-reject filter that glitches when it is modulated."""

class _GlitchHPF:
    """A high-pass filter that glitches when it is modulated."""
    def ar(self, in_: Any = 0, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """A high-pass filter that glitches when it is modulated."""
    kr = ar
GlitchHPF: _GlitchHPF
"""A high-pass filter that glitches when it is modulated."""

class _GlitchRHPF:
    """A resonant high-pass filter that glitches when it is modulated."""
    def ar(self, in_: Any = 0, freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A resonant high-pass filter that glitches when it is modulated."""
    kr = ar
GlitchRHPF: _GlitchRHPF
"""A resonant high-pass filter that glitches when it is modulated."""

class _Goertzel:
    """The real and imaginary parts of one frequency in a signal."""
    def kr(self, in_: Any = 0, bufsize: Any = 1024, freq: Any = ..., hop: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The real and imaginary parts of one frequency in a signal."""
    new = kr
    def __call__(self, in_: Any = 0, bufsize: Any = 1024, freq: Any = ..., hop: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The real and imaginary parts of one frequency in a signal."""
Goertzel: _Goertzel
"""The real and imaginary parts of one frequency in a signal."""

class _GrainBuf:
    """Granular synthesis from a buffer."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, interp: Any = 2, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, buffer_id: Any = ..., position: Any = 0, interpolate: Any = 2, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis from a buffer."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, interp: Any = 2, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, buffer_id: Any = ..., position: Any = 0, interpolate: Any = 2, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis from a buffer."""
GrainBuf: _GrainBuf
"""Granular synthesis from a buffer."""

class _GrainBufJ:
    """Granular synthesis from a buffer, with a level for each grain."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, loop: Any = 0, interp: Any = 2, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, with a level for each grain."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, sndbuf: Any = ..., rate: Any = 1, pos: Any = 0, loop: Any = 0, interp: Any = 2, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis from a buffer, with a level for each grain."""
GrainBufJ: _GrainBufJ
"""Granular synthesis from a buffer, with a level for each grain."""

class _GrainFM:
    """Granular synthesis with FM grains."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, carrier_frequency: Any = 440, modulator_frequency: Any = 200, index_: Any = 1, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis with FM grains."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, carrier_frequency: Any = 440, modulator_frequency: Any = 200, index_: Any = 1, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis with FM grains."""
GrainFM: _GrainFM
"""Granular synthesis with FM grains."""

class _GrainFMJ:
    """Granular synthesis with FM grains, each with its own level."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, each with its own level."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, carfreq: Any = 440, modfreq: Any = 200, index: Any = 1, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with FM grains, each with its own level."""
GrainFMJ: _GrainFMJ
"""Granular synthesis with FM grains, each with its own level."""

class _GrainIn:
    """Cuts a signal into grains."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, in_: Any = ..., pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, source: Any = ..., position: Any = 0, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Cuts a signal into grains."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, in_: Any = ..., pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, source: Any = ..., position: Any = 0, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Cuts a signal into grains."""
GrainIn: _GrainIn
"""Cuts a signal into grains."""

class _GrainInJ:
    """Cuts a signal into grains, each with its own level."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, in_: Any = ..., grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, each with its own level."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, in_: Any = ..., grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, each with its own level."""
GrainInJ: _GrainInJ
"""Cuts a signal into grains, each with its own level."""

class _GrainSin:
    """Granular synthesis with sine grains."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, freq: Any = 440, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, frequency: Any = 440, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis with sine grains."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, freq: Any = 440, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, duration: Any = 1, frequency: Any = 440, envelope_buffer_id: Any = -1, maximum_overlap: Any = 512) -> _Signal:
        """Granular synthesis with sine grains."""
GrainSin: _GrainSin
"""Granular synthesis with sine grains."""

class _GrainSinJ:
    """Granular synthesis with sine grains, each with its own level."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, freq: Any = 440, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, each with its own level."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, dur: Any = 1, freq: Any = 440, grainAmp: Any = 1, pan: Any = 0, envbufnum: Any = -1, maxGrains: Any = 512, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, each with its own level."""
GrainSinJ: _GrainSinJ
"""Granular synthesis with sine grains, each with its own level."""

class _GrainTap:
    """Granular taps on a delay buffer."""
    def ar(self, buffer_id: Any, grain_duration: Any = 0.2, pitch_ratio: Any = 1, pitch_dispersion: Any = 0, time_dispersion: Any = 0, overlap: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular taps on a delay buffer."""
    new = ar
    def __call__(self, buffer_id: Any, grain_duration: Any = 0.2, pitch_ratio: Any = 1, pitch_dispersion: Any = 0, time_dispersion: Any = 0, overlap: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular taps on a delay buffer."""
GrainTap: _GrainTap
"""Granular taps on a delay buffer."""

class _GravityGrid:
    """An oscillator from a mass that moves among fixed ones."""
    def ar(self, reset: Any = 0, rate: Any = 0.1, newx: Any = 0, newy: Any = 0, bufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a mass that moves among fixed ones."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.1, newx: Any = 0, newy: Any = 0, bufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a mass that moves among fixed ones."""
GravityGrid: _GravityGrid
"""An oscillator from a mass that moves among fixed ones."""

class _GravityGrid2:
    """An oscillator from a mass that moves among fixed ones."""
    def ar(self, reset: Any = 0, rate: Any = 0.1, newx: Any = 0, newy: Any = 0, bufnum: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a mass that moves among fixed ones."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.1, newx: Any = 0, newy: Any = 0, bufnum: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a mass that moves among fixed ones."""
GravityGrid2: _GravityGrid2
"""An oscillator from a mass that moves among fixed ones."""

class _GrayNoise:
    """A gray noise UGen."""
    def ar(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A gray noise UGen."""
    kr = ar
GrayNoise: _GrayNoise
"""A gray noise UGen."""

class _Greyhole:
    """A diffuse, modulated stereo echo and reverb."""
    def ar(self, in_: Any, delayTime: Any = 2, damp: Any = 0, size: Any = 1, diff: Any = 0.707, feedback: Any = 0.9, modDepth: Any = 0.1, modFreq: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A diffuse, modulated stereo echo and reverb."""
    new = ar
    def __call__(self, in_: Any, delayTime: Any = 2, damp: Any = 0, size: Any = 1, diff: Any = 0.707, feedback: Any = 0.9, modDepth: Any = 0.1, modFreq: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A diffuse, modulated stereo echo and reverb."""
Greyhole: _Greyhole
"""A diffuse, modulated stereo echo and reverb."""

class _GreyholeRaw:
    """The UGen behind Greyhole."""
    def ar(self, in1: Any, in2: Any, damping: Any = 0, delaytime: Any = 2, diffusion: Any = 0.5, feedback: Any = 0.9, moddepth: Any = 0.1, modfreq: Any = 2, size: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The UGen behind Greyhole."""
    new = ar
    def __call__(self, in1: Any, in2: Any, damping: Any = 0, delaytime: Any = 2, diffusion: Any = 0.5, feedback: Any = 0.9, moddepth: Any = 0.1, modfreq: Any = 2, size: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The UGen behind Greyhole."""
GreyholeRaw: _GreyholeRaw
"""The UGen behind Greyhole."""

class _HPF:
    """A Highpass filter UGen."""
    def ar(self, in_: Any = ..., freq: Any = 440, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440) -> _Signal:
        """A Highpass filter UGen."""
    kr = ar
HPF: _HPF
"""A Highpass filter UGen."""

class _HPZ1:
    """A two point difference filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two point difference filter."""
    kr = ar
HPZ1: _HPZ1
"""A two point difference filter."""

class _HPZ2:
    """A two zero fixed midcut filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two zero fixed midcut filter."""
    kr = ar
HPZ2: _HPZ2
"""A two zero fixed midcut filter."""

class _HairCell:
    """A model of the ear's hair cells."""
    def ar(self, input: Any, spontaneousrate: Any = 0, boostrate: Any = 200, restorerate: Any = 1000, loss: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """A model of the ear's hair cells."""
    kr = ar
HairCell: _HairCell
"""A model of the ear's hair cells."""

class _Hasher:
    """A signal hasher."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A signal hasher."""
    kr = ar
Hasher: _Hasher
"""A signal hasher."""

class _Henon2DC:
    """Chaos from the Henon map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
Henon2DC: _Henon2DC
"""Chaos from the Henon map, in both value and timing."""

class _Henon2DL:
    """Chaos from the Henon map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
Henon2DL: _Henon2DL
"""Chaos from the Henon map, in both value and timing."""

class _Henon2DN:
    """Chaos from the Henon map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Henon map, in both value and timing."""
Henon2DN: _Henon2DN
"""Chaos from the Henon map, in both value and timing."""

class _HenonC:
    """A cubic-interpolating henon map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A cubic-interpolating henon map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A cubic-interpolating henon map chaotic generator."""
HenonC: _HenonC
"""A cubic-interpolating henon map chaotic generator."""

class _HenonL:
    """A linear-interpolating henon map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A linear-interpolating henon map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A linear-interpolating henon map chaotic generator."""
HenonL: _HenonL
"""A linear-interpolating henon map chaotic generator."""

class _HenonN:
    """A non-interpolating henon map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A non-interpolating henon map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.4, b: Any = 0.3, x0: Any = 0, x1: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050, x_0: Any = 0, x_1: Any = 0) -> _Signal:
        """A non-interpolating henon map chaotic generator."""
HenonN: _HenonN
"""A non-interpolating henon map chaotic generator."""

class _HenonTrig:
    """Triggers timed by the chaos of the Henon map."""
    def ar(self, minfreq: Any = 5, maxfreq: Any = 10, a: Any = 1.4, b: Any = 0.3, x0: Any = 0.30502, y0: Any = 0.209389, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the Henon map."""
    kr = ar
HenonTrig: _HenonTrig
"""Triggers timed by the chaos of the Henon map."""

class _HighShelf:
    """A biquad shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
HighShelf: _HighShelf
"""A biquad shelving EQ filter."""

class _Hilbert:
    """Applies the Hilbert transform."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Applies the Hilbert transform."""
    new = ar
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Applies the Hilbert transform."""
Hilbert: _Hilbert
"""Applies the Hilbert transform."""

class _HilbertFIR:
    """Applies the Hilbert transform."""
    def ar(self, in_: Any = ..., buffer: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., buffer_id: Any = ...) -> _Signal:
        """Applies the Hilbert transform."""
    new = ar
    def __call__(self, in_: Any = ..., buffer: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., buffer_id: Any = ...) -> _Signal:
        """Applies the Hilbert transform."""
HilbertFIR: _HilbertFIR
"""Applies the Hilbert transform."""

class _ICepstrum:
    """Turns a cepstrum back into an FFT chain."""
    def kr(self, cepchain: Any, fftbuf: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns a cepstrum back into an FFT chain."""
    new = kr
    def __call__(self, cepchain: Any, fftbuf: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Turns a cepstrum back into an FFT chain."""
ICepstrum: _ICepstrum
"""Turns a cepstrum back into an FFT chain."""

class _IEnvGen:
    """Reads an envelope at any position."""
    def ar(self, envelope: Any, index: Any = ..., mul: Any = 1, add: Any = 0, *, index_: Any = ...) -> _Signal:
        """Reads an envelope at any position."""
    kr = ar
IEnvGen: _IEnvGen
"""Reads an envelope at any position."""

class _IFFT:
    """An inverse fast Fourier transform."""
    def ar(self, buffer: Any = ..., wintype: Any = 0, winsize: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., window_type: Any = 0, window_size: Any = 0) -> _Signal:
        """An inverse fast Fourier transform."""
    kr = ar
    new = ar
    def __call__(self, buffer: Any = ..., wintype: Any = 0, winsize: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., window_type: Any = 0, window_size: Any = 0) -> _Signal:
        """An inverse fast Fourier transform."""
IFFT: _IFFT
"""An inverse fast Fourier transform."""

class _IIRFilter:
    """A 24 dB an octave resonant low-pass filter."""
    def ar(self, in_: Any, freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A 24 dB an octave resonant low-pass filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A 24 dB an octave resonant low-pass filter."""
IIRFilter: _IIRFilter
"""A 24 dB an octave resonant low-pass filter."""

class _IRand:
    """An integer uniform random distribution."""
    def ir(self, lo: Any = 0, hi: Any = 127, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 127) -> _Signal:
        """An integer uniform random distribution."""
    new = ir
    def __call__(self, lo: Any = 0, hi: Any = 127, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 127) -> _Signal:
        """An integer uniform random distribution."""
IRand: _IRand
"""An integer uniform random distribution."""

class _Impulse:
    """A non-band-limited single-sample impulse generator UGen."""
    def ar(self, freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440) -> _Signal:
        """A non-band-limited single-sample impulse generator UGen."""
    kr = ar
Impulse: _Impulse
"""A non-band-limited single-sample impulse generator UGen."""

class _In:
    """A bus input UGen."""
    def ar(self, bus: Any = 0, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A bus input UGen."""
    kr = ar
In: _In
"""A bus input UGen."""

class _InBus:
    """Reads some of a bus's channels."""
    def ar(self, bus: Any = ..., numChannels: Any = None, offset: Any = 0, clip: Any = None, mul: Any = 1, add: Any = 0, *, bus_object: Any = ..., channel_count: Any = None) -> _Signal:
        """Reads some of a bus's channels."""
    kr = ar
InBus: _InBus
"""Reads some of a bus's channels."""

class _InFeedback:
    """A bus input UGen."""
    def ar(self, bus: Any = 0, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A bus input UGen."""
    new = ar
    def __call__(self, bus: Any = 0, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A bus input UGen."""
InFeedback: _InFeedback
"""A bus input UGen."""

class _InGrain:
    """Cuts a signal into grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
InGrain: _InGrain
"""Cuts a signal into grains."""

class _InGrainB:
    """Cuts a signal into grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
InGrainB: _InGrainB
"""Cuts a signal into grains."""

class _InGrainBBF:
    """Cuts a signal into grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
InGrainBBF: _InGrainBBF
"""Cuts a signal into grains, in ambisonic B-format."""

class _InGrainBF:
    """Cuts a signal into grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
InGrainBF: _InGrainBF
"""Cuts a signal into grains, in ambisonic B-format."""

class _InGrainI:
    """Cuts a signal into grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains."""
InGrainI: _InGrainI
"""Cuts a signal into grains."""

class _InGrainIBF:
    """Cuts a signal into grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, in_: Any = ..., envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains, in ambisonic B-format."""
InGrainIBF: _InGrainIBF
"""Cuts a signal into grains, in ambisonic B-format."""

class _InRange:
    """Tests if a signal is within a given range."""
    def ar(self, in_: Any = ..., lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Tests if a signal is within a given range."""
    ir = ar
    kr = ar
InRange: _InRange
"""Tests if a signal is within a given range."""

class _InRect:
    """Whether a point is within a rectangle."""
    def ar(self, x: Any = 0, y: Any = 0, rect: Any = ..., mul: Any = 1, add: Any = 0, *, rectangle: Any = ...) -> _Signal:
        """Whether a point is within a rectangle."""
    kr = ar
InRect: _InRect
"""Whether a point is within a rectangle."""

class _InTrig:
    """A trigger each time that a control bus is written to."""
    def kr(self, bus: Any = 0, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A trigger each time that a control bus is written to."""
    new = kr
    def __call__(self, bus: Any = 0, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A trigger each time that a control bus is written to."""
InTrig: _InTrig
"""A trigger each time that a control bus is written to."""

class _Index:
    """A clipping buffer indexer."""
    def ar(self, bufnum: Any = ..., in_: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """A clipping buffer indexer."""
    kr = ar
Index: _Index
"""A clipping buffer indexer."""

class _IndexInBetween:
    """Finds a value's fractional index in a sorted buffer."""
    def ar(self, bufnum: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = 0) -> _Signal:
        """Finds a value's fractional index in a sorted buffer."""
    kr = ar
IndexInBetween: _IndexInBetween
"""Finds a value's fractional index in a sorted buffer."""

class _IndexL:
    """Looks up a buffer, with linear interpolation."""
    def ar(self, bufnum: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = 0) -> _Signal:
        """Looks up a buffer, with linear interpolation."""
    kr = ar
IndexL: _IndexL
"""Looks up a buffer, with linear interpolation."""

class _InsideOut:
    """Distortion that turns a waveform inside out."""
    def ar(self, in_: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that turns a waveform inside out."""
    kr = ar
InsideOut: _InsideOut
"""Distortion that turns a waveform inside out."""

class _Instruction:
    """Synthesis by instructions in a buffer."""
    def ar(self, bufnum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Synthesis by instructions in a buffer."""
    new = ar
    def __call__(self, bufnum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Synthesis by instructions in a buffer."""
Instruction: _Instruction
"""Synthesis by instructions in a buffer."""

class _Integrator:
    """A leaky integrator."""
    def ar(self, in_: Any = ..., coef: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., coefficient: Any = 1) -> _Signal:
        """A leaky integrator."""
    kr = ar
Integrator: _Integrator
"""A leaky integrator."""

class _JPverb:
    """A lush, modulated stereo reverb."""
    def ar(self, in_: Any, t60: Any = 1, damp: Any = 0, size: Any = 1, earlyDiff: Any = 0.707, modDepth: Any = 0.1, modFreq: Any = 2, low: Any = 1, mid: Any = 1, high: Any = 1, lowcut: Any = 500, highcut: Any = 2000, mul: Any = 1, add: Any = 0) -> _Signal:
        """A lush, modulated stereo reverb."""
    new = ar
    def __call__(self, in_: Any, t60: Any = 1, damp: Any = 0, size: Any = 1, earlyDiff: Any = 0.707, modDepth: Any = 0.1, modFreq: Any = 2, low: Any = 1, mid: Any = 1, high: Any = 1, lowcut: Any = 500, highcut: Any = 2000, mul: Any = 1, add: Any = 0) -> _Signal:
        """A lush, modulated stereo reverb."""
JPverb: _JPverb
"""A lush, modulated stereo reverb."""

class _JPverbRaw:
    """The UGen behind JPverb."""
    def ar(self, in1: Any, in2: Any, damp: Any = 0, earlydiff: Any = 0.707, highband: Any = 2000, highx: Any = 1, lowband: Any = 500, lowx: Any = 1, mdepth: Any = 0.1, mfreq: Any = 2, midx: Any = 1, size: Any = 1, t60: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The UGen behind JPverb."""
    kr = ar
JPverbRaw: _JPverbRaw
"""The UGen behind JPverb."""

class _K2A:
    """A control-rate to audio-rate converter UGen."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A control-rate to audio-rate converter UGen."""
    new = ar
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A control-rate to audio-rate converter UGen."""
K2A: _K2A
"""A control-rate to audio-rate converter UGen."""

class _KMeansRT:
    """Clusters points by k-means, as they come."""
    def kr(self, bufnum: Any, inputdata: Any, k: Any = 5, gate: Any = 1, reset: Any = 0, learn: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Clusters points by k-means, as they come."""
    new = kr
    def __call__(self, bufnum: Any, inputdata: Any, k: Any = 5, gate: Any = 1, reset: Any = 0, learn: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Clusters points by k-means, as they come."""
KMeansRT: _KMeansRT
"""Clusters points by k-means, as they come."""

class _KeyClarity:
    """How clear the musical key of an FFT chain is."""
    def kr(self, chain: Any, keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """How clear the musical key of an FFT chain is."""
    new = kr
    def __call__(self, chain: Any, keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """How clear the musical key of an FFT chain is."""
KeyClarity: _KeyClarity
"""How clear the musical key of an FFT chain is."""

class _KeyMode:
    """Whether the key of an FFT chain is major or minor."""
    def kr(self, chain: Any, keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Whether the key of an FFT chain is major or minor."""
    new = kr
    def __call__(self, chain: Any, keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Whether the key of an FFT chain is major or minor."""
KeyMode: _KeyMode
"""Whether the key of an FFT chain is major or minor."""

class _KeyState:
    """Whether a key of the computer's keyboard is down."""
    def kr(self, keycode: Any = 0, minval: Any = 0, maxval: Any = 1, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Whether a key of the computer's keyboard is down."""
    new = kr
    def __call__(self, keycode: Any = 0, minval: Any = 0, maxval: Any = 1, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Whether a key of the computer's keyboard is down."""
KeyState: _KeyState
"""Whether a key of the computer's keyboard is down."""

class _KeyTrack:
    """A key tracker."""
    def kr(self, chain: Any = ..., keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., key_decay: Any = 2, chroma_leak: Any = 0.5) -> _Signal:
        """A key tracker."""
    new = kr
    def __call__(self, chain: Any = ..., keydecay: Any = 2, chromaleak: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., key_decay: Any = 2, chroma_leak: Any = 0.5) -> _Signal:
        """A key tracker."""
KeyTrack: _KeyTrack
"""A key tracker."""

class _Klang:
    """A bank of fixed sine oscillators."""
    def ar(self, specificationsArrayRef: Any = ..., freqscale: Any = 1, freqoffset: Any = 0, mul: Any = 1, add: Any = 0, *, specifications: Any = ..., frequency_scale: Any = 1, frequency_offset: Any = 0) -> _Signal:
        """A bank of fixed sine oscillators."""
    new = ar
    def __call__(self, specificationsArrayRef: Any = ..., freqscale: Any = 1, freqoffset: Any = 0, mul: Any = 1, add: Any = 0, *, specifications: Any = ..., frequency_scale: Any = 1, frequency_offset: Any = 0) -> _Signal:
        """A bank of fixed sine oscillators."""
Klang: _Klang
"""A bank of fixed sine oscillators."""

class _Klank:
    """A bank of fixed resonant filters."""
    def ar(self, specificationsArrayRef: Any = None, input: Any = 0, freqscale: Any = 1, freqoffset: Any = 0, decayscale: Any = 1, mul: Any = 1, add: Any = 0, frequencies: Any = None, amplitudes: Any = None, decay_times: Any = None, *, specifications: Any = None, source: Any = 0, frequency_scale: Any = 1, frequency_offset: Any = 0, decay_scale: Any = 1) -> _Signal:
        """A bank of fixed resonant filters."""
    new = ar
    def __call__(self, specificationsArrayRef: Any = None, input: Any = 0, freqscale: Any = 1, freqoffset: Any = 0, decayscale: Any = 1, mul: Any = 1, add: Any = 0, frequencies: Any = None, amplitudes: Any = None, decay_times: Any = None, *, specifications: Any = None, source: Any = 0, frequency_scale: Any = 1, frequency_offset: Any = 0, decay_scale: Any = 1) -> _Signal:
        """A bank of fixed resonant filters."""
Klank: _Klank
"""A bank of fixed resonant filters."""

class _KmeansToBPSet1:
    """An oscillator whose breakpoints come from k-means clustering."""
    def ar(self, freq: Any = 440, numdatapoints: Any = 20, maxnummeans: Any = 4, nummeans: Any = 4, tnewdata: Any = 1, tnewmeans: Any = 1, soft: Any = 1, bufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator whose breakpoints come from k-means clustering."""
    new = ar
    def __call__(self, freq: Any = 440, numdatapoints: Any = 20, maxnummeans: Any = 4, nummeans: Any = 4, tnewdata: Any = 1, tnewmeans: Any = 1, soft: Any = 1, bufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator whose breakpoints come from k-means clustering."""
KmeansToBPSet1: _KmeansToBPSet1
"""An oscillator whose breakpoints come from k-means clustering."""

class _LFBrownNoise0:
    """Low-frequency noise from a random walk."""
    def ar(self, freq: Any = 20, dev: Any = 1, dist: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Low-frequency noise from a random walk."""
    kr = ar
LFBrownNoise0: _LFBrownNoise0
"""Low-frequency noise from a random walk."""

class _LFBrownNoise1:
    """Low-frequency noise from a random walk."""
    def ar(self, freq: Any = 20, dev: Any = 1, dist: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Low-frequency noise from a random walk."""
    kr = ar
LFBrownNoise1: _LFBrownNoise1
"""Low-frequency noise from a random walk."""

class _LFBrownNoise2:
    """Low-frequency noise from a random walk."""
    def ar(self, freq: Any = 20, dev: Any = 1, dist: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Low-frequency noise from a random walk."""
    kr = ar
LFBrownNoise2: _LFBrownNoise2
"""Low-frequency noise from a random walk."""

class _LFClipNoise:
    """A dynamic clipped noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A dynamic clipped noise generator."""
    kr = ar
LFClipNoise: _LFClipNoise
"""A dynamic clipped noise generator."""

class _LFCub:
    """A sine-like oscillator UGen."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A sine-like oscillator UGen."""
    kr = ar
LFCub: _LFCub
"""A sine-like oscillator UGen."""

class _LFDClipNoise:
    """A clipped noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A clipped noise generator."""
    kr = ar
LFDClipNoise: _LFDClipNoise
"""A clipped noise generator."""

class _LFDNoise0:
    """A dynamic step noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A dynamic step noise generator."""
    kr = ar
LFDNoise0: _LFDNoise0
"""A dynamic step noise generator."""

class _LFDNoise1:
    """A dynamic ramp noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A dynamic ramp noise generator."""
    kr = ar
LFDNoise1: _LFDNoise1
"""A dynamic ramp noise generator."""

class _LFDNoise3:
    """A dynamic polynomial noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A dynamic polynomial noise generator."""
    kr = ar
LFDNoise3: _LFDNoise3
"""A dynamic polynomial noise generator."""

class _LFGauss:
    """An oscillator whose cycle is a Gaussian bell, not band-limited."""
    def ar(self, duration: Any = 1, width: Any = 0.1, iphase: Any = 0, loop: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, initial_phase: Any = 0, done_action: Any = 0) -> _Signal:
        """An oscillator whose cycle is a Gaussian bell, not band-limited."""
    kr = ar
LFGauss: _LFGauss
"""An oscillator whose cycle is a Gaussian bell, not band-limited."""

class _LFNoise0:
    """A step noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A step noise generator."""
    kr = ar
LFNoise0: _LFNoise0
"""A step noise generator."""

class _LFNoise1:
    """A ramp noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A ramp noise generator."""
    kr = ar
LFNoise1: _LFNoise1
"""A ramp noise generator."""

class _LFNoise2:
    """A quadratic noise generator."""
    def ar(self, freq: Any = 500, mul: Any = 1, add: Any = 0, *, frequency: Any = 500) -> _Signal:
        """A quadratic noise generator."""
    kr = ar
LFNoise2: _LFNoise2
"""A quadratic noise generator."""

class _LFPar:
    """A parabolic oscillator UGen."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A parabolic oscillator UGen."""
    kr = ar
LFPar: _LFPar
"""A parabolic oscillator UGen."""

class _LFPulse:
    """A pulse or square oscillator that is not band-limited."""
    def ar(self, freq: Any = 440, iphase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A pulse or square oscillator that is not band-limited."""
    kr = ar
LFPulse: _LFPulse
"""A pulse or square oscillator that is not band-limited."""

class _LFSaw:
    """A non-band-limited sawtooth oscillator UGen."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A non-band-limited sawtooth oscillator UGen."""
    kr = ar
LFSaw: _LFSaw
"""A non-band-limited sawtooth oscillator UGen."""

class _LFTri:
    """A non-band-limited triangle oscillator UGen."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A non-band-limited triangle oscillator UGen."""
    kr = ar
LFTri: _LFTri
"""A non-band-limited triangle oscillator UGen."""

class _LPCAnalyzer:
    """Filters one signal by the linear prediction of another, like a vocoder."""
    def ar(self, input: Any = 0, source: Any = 0.01, n: Any = 256, p: Any = 10, testE: Any = 0, delta: Any = 0.999, windowtype: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Filters one signal by the linear prediction of another, like a vocoder."""
    new = ar
    def __call__(self, input: Any = 0, source: Any = 0.01, n: Any = 256, p: Any = 10, testE: Any = 0, delta: Any = 0.999, windowtype: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Filters one signal by the linear prediction of another, like a vocoder."""
LPCAnalyzer: _LPCAnalyzer
"""Filters one signal by the linear prediction of another, like a vocoder."""

class _LPCError:
    """The residual of linear prediction."""
    def ar(self, input: Any, p: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """The residual of linear prediction."""
    new = ar
    def __call__(self, input: Any, p: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """The residual of linear prediction."""
LPCError: _LPCError
"""The residual of linear prediction."""

class _LPCSynth:
    """Filters a signal by a linear prediction analysis."""
    def ar(self, buffer: Any, signal: Any, pointer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Filters a signal by a linear prediction analysis."""
    new = ar
    def __call__(self, buffer: Any, signal: Any, pointer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Filters a signal by a linear prediction analysis."""
LPCSynth: _LPCSynth
"""Filters a signal by a linear prediction analysis."""

class _LPCVals:
    """The pitch, level and error in a linear prediction analysis."""
    def ar(self, buffer: Any, pointer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The pitch, level and error in a linear prediction analysis."""
    kr = ar
LPCVals: _LPCVals
"""The pitch, level and error in a linear prediction analysis."""

class _LPF:
    """A lowpass filter UGen."""
    def ar(self, in_: Any = ..., freq: Any = 440, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440) -> _Signal:
        """A lowpass filter UGen."""
    kr = ar
LPF: _LPF
"""A lowpass filter UGen."""

class _LPF1:
    """A one-pole low-pass filter."""
    def ar(self, in_: Any, freq: Any = 1000, mul: Any = 1, add: Any = 0) -> _Signal:
        """A one-pole low-pass filter."""
    kr = ar
LPF1: _LPF1
"""A one-pole low-pass filter."""

class _LPF18:
    """An 18 dB an octave resonant low-pass filter with distortion."""
    def ar(self, in_: Any, freq: Any = 100, res: Any = 1, dist: Any = 0.4, mul: Any = 1, add: Any = 0) -> _Signal:
        """An 18 dB an octave resonant low-pass filter with distortion."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 100, res: Any = 1, dist: Any = 0.4, mul: Any = 1, add: Any = 0) -> _Signal:
        """An 18 dB an octave resonant low-pass filter with distortion."""
LPF18: _LPF18
"""An 18 dB an octave resonant low-pass filter with distortion."""

class _LPFVS6:
    """A low-pass filter with a variable slope."""
    def ar(self, in_: Any, freq: Any = 1000, slope: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A low-pass filter with a variable slope."""
    kr = ar
LPFVS6: _LPFVS6
"""A low-pass filter with a variable slope."""

class _LPZ1:
    """A two point average filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two point average filter."""
    kr = ar
LPZ1: _LPZ1
"""A two point average filter."""

class _LPZ2:
    """A two zero fixed lowpass filter."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A two zero fixed lowpass filter."""
    kr = ar
LPZ2: _LPZ2
"""A two zero fixed lowpass filter."""

class _LRHPF:
    """The high-pass filter of a Linkwitz-Riley crossover."""
    def ar(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """The high-pass filter of a Linkwitz-Riley crossover."""
    new = ar
    def __call__(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """The high-pass filter of a Linkwitz-Riley crossover."""
LRHPF: _LRHPF
"""The high-pass filter of a Linkwitz-Riley crossover."""

class _LRLPF:
    """The low-pass filter of a Linkwitz-Riley crossover."""
    def ar(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """The low-pass filter of a Linkwitz-Riley crossover."""
    new = ar
    def __call__(self, in_: Any, order: Any = 4, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """The low-pass filter of a Linkwitz-Riley crossover."""
LRLPF: _LRLPF
"""The low-pass filter of a Linkwitz-Riley crossover."""

class _LTI:
    """A linear filter whose coefficients are in buffers."""
    def ar(self, input: Any, bufnuma: Any = 0, bufnumb: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A linear filter whose coefficients are in buffers."""
    new = ar
    def __call__(self, input: Any, bufnuma: Any = 0, bufnumb: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A linear filter whose coefficients are in buffers."""
LTI: _LTI
"""A linear filter whose coefficients are in buffers."""

class _Lag:
    """Smooths a signal exponentially, as for a glide."""
    def ar(self, in_: Any = ..., lagTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time: Any = 0.1) -> _Signal:
        """Smooths a signal exponentially, as for a glide."""
    kr = ar
Lag: _Lag
"""Smooths a signal exponentially, as for a glide."""

class _Lag2:
    """An exponential lag generator."""
    def ar(self, in_: Any = ..., lagTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time: Any = 0.1) -> _Signal:
        """An exponential lag generator."""
    kr = ar
Lag2: _Lag2
"""An exponential lag generator."""

class _Lag2UD:
    """An up/down exponential lag generator."""
    def ar(self, in_: Any = ..., lagTimeU: Any = 0.1, lagTimeD: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time_up: Any = 0.1, lag_time_down: Any = 0.1) -> _Signal:
        """An up/down exponential lag generator."""
    kr = ar
Lag2UD: _Lag2UD
"""An up/down exponential lag generator."""

class _Lag3:
    """An exponential lag generator."""
    def ar(self, in_: Any = ..., lagTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time: Any = 0.1) -> _Signal:
        """An exponential lag generator."""
    kr = ar
Lag3: _Lag3
"""An exponential lag generator."""

class _Lag3UD:
    """An up/down exponential lag generator."""
    def ar(self, in_: Any = ..., lagTimeU: Any = 0.1, lagTimeD: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time_up: Any = 0.1, lag_time_down: Any = 0.1) -> _Signal:
        """An up/down exponential lag generator."""
    kr = ar
Lag3UD: _Lag3UD
"""An up/down exponential lag generator."""

class _LagIn:
    """Reads a control bus, and smooths it."""
    def kr(self, bus: Any = 0, numChannels: Any = 1, lag: Any = 0.1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, lag_time: Any = 0.1) -> _Signal:
        """Reads a control bus, and smooths it."""
    new = kr
    def __call__(self, bus: Any = 0, numChannels: Any = 1, lag: Any = 0.1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, lag_time: Any = 0.1) -> _Signal:
        """Reads a control bus, and smooths it."""
LagIn: _LagIn
"""Reads a control bus, and smooths it."""

class _LagUD:
    """An up/down lag generator."""
    def ar(self, in_: Any = ..., lagTimeU: Any = 0.1, lagTimeD: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time_up: Any = 0.1, lag_time_down: Any = 0.1) -> _Signal:
        """An up/down lag generator."""
    kr = ar
LagUD: _LagUD
"""An up/down lag generator."""

class _LastValue:
    """The value before the latest change."""
    def ar(self, in_: Any = 0, diff: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = 0, difference: Any = 0.01) -> _Signal:
        """The value before the latest change."""
    kr = ar
LastValue: _LastValue
"""The value before the latest change."""

class _Latch:
    """Samples and holds."""
    def ar(self, in_: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 0) -> _Signal:
        """Samples and holds."""
    kr = ar
Latch: _Latch
"""Samples and holds."""

class _Latoocarfian2DC:
    """Chaos from the Latoocarfian map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
Latoocarfian2DC: _Latoocarfian2DC
"""Chaos from the Latoocarfian map, in both value and timing."""

class _Latoocarfian2DL:
    """Chaos from the Latoocarfian map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
Latoocarfian2DL: _Latoocarfian2DL
"""Chaos from the Latoocarfian map, in both value and timing."""

class _Latoocarfian2DN:
    """Chaos from the Latoocarfian map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Latoocarfian map, in both value and timing."""
Latoocarfian2DN: _Latoocarfian2DN
"""Chaos from the Latoocarfian map, in both value and timing."""

class _LatoocarfianC:
    """A cubic-interpolating Latoocarfian chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating Latoocarfian chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating Latoocarfian chaotic generator."""
LatoocarfianC: _LatoocarfianC
"""A cubic-interpolating Latoocarfian chaotic generator."""

class _LatoocarfianL:
    """A linear-interpolating Latoocarfian chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating Latoocarfian chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating Latoocarfian chaotic generator."""
LatoocarfianL: _LatoocarfianL
"""A linear-interpolating Latoocarfian chaotic generator."""

class _LatoocarfianN:
    """A non-interpolating Latoocarfian chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating Latoocarfian chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, xi: Any = 0.5, yi: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating Latoocarfian chaotic generator."""
LatoocarfianN: _LatoocarfianN
"""A non-interpolating Latoocarfian chaotic generator."""

class _LatoocarfianTrig:
    """Triggers timed by the chaos of the Latoocarfian map."""
    def ar(self, minfreq: Any = 5, maxfreq: Any = 10, a: Any = 1, b: Any = 3, c: Any = 0.5, d: Any = 0.5, x0: Any = 0.340823, y0: Any = -0.382701, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the Latoocarfian map."""
    kr = ar
LatoocarfianTrig: _LatoocarfianTrig
"""Triggers timed by the chaos of the Latoocarfian map."""

class _LeakDC:
    """A DC blocker."""
    def ar(self, in_: Any = ..., coef: Any = None, mul: Any = 1, add: Any = 0, *, source: Any = ..., coefficient: Any = None) -> _Signal:
        """A DC blocker."""
    kr = ar
LeakDC: _LeakDC
"""A DC blocker."""

class _LeastChange:
    """Outputs least changed input."""
    def ar(self, a: Any = 0, b: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Outputs least changed input."""
    kr = ar
LeastChange: _LeastChange
"""Outputs least changed input."""

class _Limiter:
    """A peak limiter."""
    def ar(self, in_: Any = ..., level: Any = 1, dur: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.01) -> _Signal:
        """A peak limiter."""
    new = ar
    def __call__(self, in_: Any = ..., level: Any = 1, dur: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.01) -> _Signal:
        """A peak limiter."""
Limiter: _Limiter
"""A peak limiter."""

class _LinCongC:
    """A cubic-interpolating linear congruential chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating linear congruential chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating linear congruential chaotic generator."""
LinCongC: _LinCongC
"""A cubic-interpolating linear congruential chaotic generator."""

class _LinCongL:
    """A linear-interpolating linear congruential chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating linear congruential chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating linear congruential chaotic generator."""
LinCongL: _LinCongL
"""A linear-interpolating linear congruential chaotic generator."""

class _LinCongN:
    """A non-interpolating linear congruential chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating linear congruential chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.1, c: Any = 0.13, m: Any = 1, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating linear congruential chaotic generator."""
LinCongN: _LinCongN
"""A non-interpolating linear congruential chaotic generator."""

class _LinExp:
    """A linear-to-exponential range mapper."""
    def ar(self, in_: Any = ..., srclo: Any = 0, srchi: Any = 1, dstlo: Any = 1, dsthi: Any = 2, mul: Any = 1, add: Any = 0, *, source: Any = ..., input_minimum: Any = 0, input_maximum: Any = 1, output_minimum: Any = 1, output_maximum: Any = 2) -> _Signal:
        """A linear-to-exponential range mapper."""
    kr = ar
LinExp: _LinExp
"""A linear-to-exponential range mapper."""

class _LinLin:
    """Maps one linear range to another."""
    def ar(self, in_: Any = ..., srclo: Any = 0, srchi: Any = 1, dstlo: Any = 1, dsthi: Any = 2, mul: Any = 1, add: Any = 0, *, source: Any = ..., input_minimum: Any = 0, input_maximum: Any = 1, output_minimum: Any = 1, output_maximum: Any = 2) -> _Signal:
        """Maps one linear range to another."""
    kr = ar
LinLin: _LinLin
"""Maps one linear range to another."""

class _LinPan2:
    """A linear stereo panner."""
    def ar(self, in_: Any = ..., pos: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., position: Any = 0) -> _Signal:
        """A linear stereo panner."""
    kr = ar
LinPan2: _LinPan2
"""A linear stereo panner."""

class _LinRand:
    """A skewed linear random distribution."""
    def ir(self, lo: Any = 0, hi: Any = 1, minmax: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1, skew: Any = 0) -> _Signal:
        """A skewed linear random distribution."""
    new = ir
    def __call__(self, lo: Any = 0, hi: Any = 1, minmax: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1, skew: Any = 0) -> _Signal:
        """A skewed linear random distribution."""
LinRand: _LinRand
"""A skewed linear random distribution."""

class _LinSelectX:
    """A linear crossfade along a list of signals."""
    def ar(self, which: Any = ..., array: Any = ..., mul: Any = 1, add: Any = 0, wrap: Any = 1, *, selector: Any = ..., sources: Any = ...) -> _Signal:
        """A linear crossfade along a list of signals."""
    kr = ar
LinSelectX: _LinSelectX
"""A linear crossfade along a list of signals."""

class _LinXFade2:
    """A linear crossfade between two signals."""
    def ar(self, inA: Any = ..., inB: Any = 0, pan: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, in_a: Any = ..., in_b: Any = 0) -> _Signal:
        """A linear crossfade between two signals."""
    kr = ar
LinXFade2: _LinXFade2
"""A linear crossfade between two signals."""

class _Line:
    """A straight line from one value to another."""
    def ar(self, start: Any = 0, end: Any = 1, dur: Any = 1, mul: Any = 1, add: Any = 0, doneAction: Any = 0, *, stop: Any = 1, duration: Any = 1, done_action: Any = 0) -> _Signal:
        """A straight line from one value to another."""
    kr = ar
Line: _Line
"""A straight line from one value to another."""

class _Linen:
    """An attack, sustain and release envelope."""
    def kr(self, gate: Any = 1, attackTime: Any = 0.01, susLevel: Any = 1, releaseTime: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, attack_time: Any = 0.01, sustain_level: Any = 1, release_time: Any = 1, done_action: Any = 0) -> _Signal:
        """An attack, sustain and release envelope."""
    new = kr
    def __call__(self, gate: Any = 1, attackTime: Any = 0.01, susLevel: Any = 1, releaseTime: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, attack_time: Any = 0.01, sustain_level: Any = 1, release_time: Any = 1, done_action: Any = 0) -> _Signal:
        """An attack, sustain and release envelope."""
Linen: _Linen
"""An attack, sustain and release envelope."""

class _ListTrig:
    """Triggers at the times in a buffer."""
    def kr(self, bufnum: Any = 0, reset: Any = 0, offset: Any = 0, numframes: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers at the times in a buffer."""
    new = kr
    def __call__(self, bufnum: Any = 0, reset: Any = 0, offset: Any = 0, numframes: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers at the times in a buffer."""
ListTrig: _ListTrig
"""Triggers at the times in a buffer."""

class _ListTrig2:
    """Triggers at the intervals in a buffer."""
    def kr(self, bufnum: Any = 0, reset: Any = 0, numframes: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers at the intervals in a buffer."""
    new = kr
    def __call__(self, bufnum: Any = 0, reset: Any = 0, numframes: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers at the intervals in a buffer."""
ListTrig2: _ListTrig2
"""Triggers at the intervals in a buffer."""

class _LocalBuf:
    """A synth-local buffer."""
    def ir(self, numFrames: Any = 1, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, frame_count: Any = 1, channel_count: Any = 1) -> _Signal:
        """A synth-local buffer."""
    new = ir
    def __call__(self, numFrames: Any = 1, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, frame_count: Any = 1, channel_count: Any = 1) -> _Signal:
        """A synth-local buffer."""
    def newFrom(self, list: Any) -> _Signal:
        """A LocalBuf that holds these values, or these lists of them as its channels."""
LocalBuf: _LocalBuf
"""A synth-local buffer."""

class _LocalIn:
    """A SynthDef-local bus input."""
    def ar(self, numChannels: Any = 1, default: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """A SynthDef-local bus input."""
    kr = ar
LocalIn: _LocalIn
"""A SynthDef-local bus input."""

class _LocalOut:
    """A SynthDef-local bus output."""
    def ar(self, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A SynthDef-local bus output."""
    kr = ar
LocalOut: _LocalOut
"""A SynthDef-local bus output."""

class _Logger:
    """Writes values to a buffer on each trigger."""
    def kr(self, inputArray: Any, trig: Any = 0, bufnum: Any = 0, reset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes values to a buffer on each trigger."""
    new = kr
    def __call__(self, inputArray: Any, trig: Any = 0, bufnum: Any = 0, reset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes values to a buffer on each trigger."""
Logger: _Logger
"""Writes values to a buffer on each trigger."""

class _Logistic:
    """A chaotic noise function."""
    def ar(self, chaosParam: Any = 3, freq: Any = 1000, init: Any = 0.5, mul: Any = 1, add: Any = 0, *, chaos_parameter: Any = 3, frequency: Any = 1000, initial_y: Any = 0.5) -> _Signal:
        """A chaotic noise function."""
    kr = ar
Logistic: _Logistic
"""A chaotic noise function."""

class _LoopBuf:
    """Plays a buffer, with a sustain loop."""
    def ar(self, numChannels: Any, bufnum: Any = 0, rate: Any = 1, gate: Any = 1, startPos: Any = 0, startLoop: Any = ..., endLoop: Any = ..., interpolation: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a buffer, with a sustain loop."""
    new = ar
    def __call__(self, numChannels: Any, bufnum: Any = 0, rate: Any = 1, gate: Any = 1, startPos: Any = 0, startLoop: Any = ..., endLoop: Any = ..., interpolation: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a buffer, with a sustain loop."""
LoopBuf: _LoopBuf
"""Plays a buffer, with a sustain loop."""

class _Lorenz2DC:
    """Chaos from the Lorenz attractor, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
Lorenz2DC: _Lorenz2DC
"""Chaos from the Lorenz attractor, in both value and timing."""

class _Lorenz2DL:
    """Chaos from the Lorenz attractor, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
Lorenz2DL: _Lorenz2DL
"""Chaos from the Lorenz attractor, in both value and timing."""

class _Lorenz2DN:
    """Chaos from the Lorenz attractor, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Lorenz attractor, in both value and timing."""
Lorenz2DN: _Lorenz2DN
"""Chaos from the Lorenz attractor, in both value and timing."""

class _LorenzL:
    """A linear-interpolating Lorenz chaotic generator."""
    def ar(self, freq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.667, h: Any = 0.05, xi: Any = 0.1, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating Lorenz chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.667, h: Any = 0.05, xi: Any = 0.1, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating Lorenz chaotic generator."""
LorenzL: _LorenzL
"""A linear-interpolating Lorenz chaotic generator."""

class _LorenzTrig:
    """Triggers timed by the chaos of the Lorenz attractor."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the Lorenz attractor."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, s: Any = 10, r: Any = 28, b: Any = 2.66667, h: Any = 0.02, x0: Any = 0.0908792, y0: Any = 2.97077, z0: Any = 24.282, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the Lorenz attractor."""
LorenzTrig: _LorenzTrig
"""Triggers timed by the chaos of the Lorenz attractor."""

class _LotkaVolterra:
    """An oscillator from the predator and prey equations."""
    def ar(self, freq: Any = 22050, a: Any = 1.5, b: Any = 1.5, c: Any = 0.5, d: Any = 1.5, h: Any = 0.05, xi: Any = 1, yi: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from the predator and prey equations."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1.5, b: Any = 1.5, c: Any = 0.5, d: Any = 1.5, h: Any = 0.05, xi: Any = 1, yi: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from the predator and prey equations."""
LotkaVolterra: _LotkaVolterra
"""An oscillator from the predator and prey equations."""

class _Loudness:
    """Extraction of instantaneous loudness in sones."""
    def kr(self, chain: Any = ..., smask: Any = 0.25, tmask: Any = 1, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Extraction of instantaneous loudness in sones."""
    new = kr
    def __call__(self, chain: Any = ..., smask: Any = 0.25, tmask: Any = 1, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Extraction of instantaneous loudness in sones."""
Loudness: _Loudness
"""Extraction of instantaneous loudness in sones."""

class _LowShelf:
    """A biquad shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
LowShelf: _LowShelf
"""A biquad shelving EQ filter."""

class _MFCC:
    """Mel frequency cepstral coefficients."""
    def kr(self, chain: Any = ..., numcoeff: Any = 13, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., coeff_count: Any = 13) -> _Signal:
        """Mel frequency cepstral coefficients."""
    new = kr
    def __call__(self, chain: Any = ..., numcoeff: Any = 13, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., coeff_count: Any = 13) -> _Signal:
        """Mel frequency cepstral coefficients."""
MFCC: _MFCC
"""Mel frequency cepstral coefficients."""

class _MantissaMask:
    """A floating-point mantissa mask."""
    def ar(self, in_: Any = 0, bits: Any = 3, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """A floating-point mantissa mask."""
    kr = ar
MantissaMask: _MantissaMask
"""A floating-point mantissa mask."""

class _MarkovSynth:
    """Resynthesises its input from a Markov chain of its samples."""
    def ar(self, in_: Any = 0, isRecording: Any = 1, waitTime: Any = 2, tableSize: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises its input from a Markov chain of its samples."""
    new = ar
    def __call__(self, in_: Any = 0, isRecording: Any = 1, waitTime: Any = 2, tableSize: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises its input from a Markov chain of its samples."""
MarkovSynth: _MarkovSynth
"""Resynthesises its input from a Markov chain of its samples."""

class _MatchingP:
    """Matching pursuit: the atoms in a buffer that best make up a signal."""
    def ar(self, dict: Any = 0, in_: Any = 0, dictsize: Any = 1, ntofind: Any = 1, hop: Any = 1, method: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Matching pursuit: the atoms in a buffer that best make up a signal."""
    kr = ar
MatchingP: _MatchingP
"""Matching pursuit: the atoms in a buffer that best make up a signal."""

class _MatchingPResynth:
    """Resynthesises what MatchingP found."""
    def ar(self, dict: Any, method: Any = 0, trigger: Any = ..., residual: Any = 0, *activs: Any) -> _Signal:
        """Resynthesises what MatchingP found."""
    kr = ar
MatchingPResynth: _MatchingPResynth
"""Resynthesises what MatchingP found."""

class _Max:
    """The greatest value over a number of blocks."""
    def kr(self, in_: Any, numsamp: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """The greatest value over a number of blocks."""
    new = kr
    def __call__(self, in_: Any, numsamp: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """The greatest value over a number of blocks."""
Max: _Max
"""The greatest value over a number of blocks."""

class _MaxLocalBufs:
    """Sets the maximum number of local buffers in a synth."""
    def ir(self, maximum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Sets the maximum number of local buffers in a synth."""
    new = ir
    def __call__(self, maximum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Sets the maximum number of local buffers in a synth."""
MaxLocalBufs: _MaxLocalBufs
"""Sets the maximum number of local buffers in a synth."""

class _Maxamp:
    """The peak over a number of samples."""
    def ar(self, in_: Any, numSamps: Any = 1000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The peak over a number of samples."""
    new = ar
    def __call__(self, in_: Any, numSamps: Any = 1000, mul: Any = 1, add: Any = 0) -> _Signal:
        """The peak over a number of samples."""
Maxamp: _Maxamp
"""The peak over a number of samples."""

class _MdaPiano:
    """A sampled piano."""
    def ar(self, freq: Any = 440, gate: Any = 1, vel: Any = 100, decay: Any = 0.8, release: Any = 0.8, hard: Any = 0.8, velhard: Any = 0.8, muffle: Any = 0.8, velmuff: Any = 0.8, velcurve: Any = 0.8, stereo: Any = 0.2, tune: Any = 0.5, random: Any = 0.1, stretch: Any = 0.1, sustain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sampled piano."""
    new = ar
    def __call__(self, freq: Any = 440, gate: Any = 1, vel: Any = 100, decay: Any = 0.8, release: Any = 0.8, hard: Any = 0.8, velhard: Any = 0.8, muffle: Any = 0.8, velmuff: Any = 0.8, velcurve: Any = 0.8, stereo: Any = 0.2, tune: Any = 0.5, random: Any = 0.1, stretch: Any = 0.1, sustain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sampled piano."""
MdaPiano: _MdaPiano
"""A sampled piano."""

class _MeanTriggered:
    """The mean of the values at the last triggers."""
    def ar(self, in_: Any = 0, trig: Any = 0, length: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean of the values at the last triggers."""
    kr = ar
MeanTriggered: _MeanTriggered
"""The mean of the values at the last triggers."""

class _Meddis:
    """A model of the ear's hair cells."""
    def ar(self, input: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A model of the ear's hair cells."""
    kr = ar
Meddis: _Meddis
"""A model of the ear's hair cells."""

class _Median:
    """A median filter."""
    def ar(self, length: Any = 3, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A median filter."""
    kr = ar
Median: _Median
"""A median filter."""

class _MedianSeparation:
    """Splits an FFT chain into its harmonic and its percussive part."""
    def kr(self, fft: Any, fftharmonic: Any, fftpercussive: Any, fftsize: Any = 1024, mediansize: Any = 17, hardorsoft: Any = 0, p: Any = 2, medianormax: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Splits an FFT chain into its harmonic and its percussive part."""
    new = kr
    def __call__(self, fft: Any, fftharmonic: Any, fftpercussive: Any, fftsize: Any = 1024, mediansize: Any = 17, hardorsoft: Any = 0, p: Any = 2, medianormax: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Splits an FFT chain into its harmonic and its percussive part."""
MedianSeparation: _MedianSeparation
"""Splits an FFT chain into its harmonic and its percussive part."""

class _MedianTriggered:
    """The median of the values at the last triggers."""
    def ar(self, in_: Any = 0, trig: Any = 0, length: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """The median of the values at the last triggers."""
    kr = ar
MedianTriggered: _MedianTriggered
"""The median of the values at the last triggers."""

class _MembraneCircle:
    """A physical model of a drum's membrane."""
    def ar(self, excitation: Any, tension: Any = 0.05, loss: Any = 0.99999, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a drum's membrane."""
    new = ar
    def __call__(self, excitation: Any, tension: Any = 0.05, loss: Any = 0.99999, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a drum's membrane."""
MembraneCircle: _MembraneCircle
"""A physical model of a drum's membrane."""

class _MembraneHexagon:
    """A physical model of a drum's membrane."""
    def ar(self, excitation: Any, tension: Any = 0.05, loss: Any = 0.99999, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a drum's membrane."""
    new = ar
    def __call__(self, excitation: Any, tension: Any = 0.05, loss: Any = 0.99999, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a drum's membrane."""
MembraneHexagon: _MembraneHexagon
"""A physical model of a drum's membrane."""

class _Metro:
    """A metronome's triggers."""
    def ar(self, bpm: Any, numBeats: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A metronome's triggers."""
    kr = ar
Metro: _Metro
"""A metronome's triggers."""

class _MidEQ:
    """A parametric filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, rq: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A parametric filter."""
    kr = ar
MidEQ: _MidEQ
"""A parametric filter."""

class _Mix:
    """Sums channels."""
    def ar(self, array: Any = ..., mul: Any = 1, add: Any = 0, *, sources: Any = ...) -> _Signal:
        """Sums channels."""
    def arFill(self, n: Any, function: Any) -> _Signal:
        """The sum of what `function(index)` gives for each index. It need not take the index."""
    def fill(self, n: Any, function: Any) -> _Signal:
        """The sum of what `function(index)` gives for each index. It need not take the index."""
    kr = ar
    def krFill(self, n: Any, function: Any) -> _Signal:
        """The sum of what `function(index)` gives for each index. It need not take the index."""
    new = ar
    def __call__(self, array: Any = ..., mul: Any = 1, add: Any = 0, *, sources: Any = ...) -> _Signal:
        """Sums channels."""
Mix: _Mix
"""Sums channels."""

class _ModDif:
    """The least distance between two values, by a modulus."""
    def ar(self, x: Any = 0, y: Any = 0, mod: Any = 1, mul: Any = 1, add: Any = 0, *, modulus: Any = 1) -> _Signal:
        """The least distance between two values, by a modulus."""
    ir = ar
    kr = ar
ModDif: _ModDif
"""The least distance between two values, by a modulus."""

class _MonoGrain:
    """Cuts a signal into grains at a steady rate."""
    def ar(self, in_: Any, winsize: Any = 0.1, grainrate: Any = 10, winrandpct: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains at a steady rate."""
    new = ar
    def __call__(self, in_: Any, winsize: Any = 0.1, grainrate: Any = 10, winrandpct: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains at a steady rate."""
MonoGrain: _MonoGrain
"""Cuts a signal into grains at a steady rate."""

class _MonoGrainBF:
    """Cuts a signal into grains at a steady rate, in ambisonic B-format."""
    def ar(self, in_: Any, winsize: Any = 0.1, grainrate: Any = 10, winrandpct: Any = 0, azimuth: Any = 0, azrand: Any = 0, elevation: Any = 0, elrand: Any = 0, rho: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains at a steady rate, in ambisonic B-format."""
    new = ar
    def __call__(self, in_: Any, winsize: Any = 0.1, grainrate: Any = 10, winrandpct: Any = 0, azimuth: Any = 0, azrand: Any = 0, elevation: Any = 0, elrand: Any = 0, rho: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Cuts a signal into grains at a steady rate, in ambisonic B-format."""
MonoGrainBF: _MonoGrainBF
"""Cuts a signal into grains at a steady rate, in ambisonic B-format."""

class _MoogFF:
    """A Moog-style resonant low-pass ladder filter."""
    def ar(self, in_: Any = ..., freq: Any = 100, gain: Any = 2, reset: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 100) -> _Signal:
        """A Moog-style resonant low-pass ladder filter."""
    kr = ar
MoogFF: _MoogFF
"""A Moog-style resonant low-pass ladder filter."""

class _MoogLadder:
    """A Moog-style resonant low-pass ladder filter."""
    def ar(self, in_: Any, ffreq: Any = 440, res: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Moog-style resonant low-pass ladder filter."""
    kr = ar
MoogLadder: _MoogLadder
"""A Moog-style resonant low-pass ladder filter."""

class _MoogVCF:
    """A Moog-style resonant low-pass filter."""
    def ar(self, in_: Any, fco: Any, res: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Moog-style resonant low-pass filter."""
    new = ar
    def __call__(self, in_: Any, fco: Any, res: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Moog-style resonant low-pass filter."""
MoogVCF: _MoogVCF
"""A Moog-style resonant low-pass filter."""

class _MostChange:
    """Outputs most changed input."""
    def ar(self, a: Any = 0, b: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Outputs most changed input."""
    kr = ar
MostChange: _MostChange
"""Outputs most changed input."""

class _MouseButton:
    """A mouse-button tracker."""
    def kr(self, minval: Any = 0, maxval: Any = 1, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse-button tracker."""
    new = kr
    def __call__(self, minval: Any = 0, maxval: Any = 1, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse-button tracker."""
MouseButton: _MouseButton
"""A mouse-button tracker."""

class _MouseX:
    """A mouse cursor tracker."""
    def kr(self, minval: Any = 0, maxval: Any = 1, warp: Any = 0, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse cursor tracker."""
    new = kr
    def __call__(self, minval: Any = 0, maxval: Any = 1, warp: Any = 0, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse cursor tracker."""
MouseX: _MouseX
"""A mouse cursor tracker."""

class _MouseY:
    """A mouse cursor tracker."""
    def kr(self, minval: Any = 0, maxval: Any = 1, warp: Any = 0, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse cursor tracker."""
    new = kr
    def __call__(self, minval: Any = 0, maxval: Any = 1, warp: Any = 0, lag: Any = 0.2, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A mouse cursor tracker."""
MouseY: _MouseY
"""A mouse cursor tracker."""

class _MovingAverage:
    """The mean of the last samples."""
    def ar(self, in_: Any, numsamp: Any = 40, maxsamp: Any = 400, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean of the last samples."""
    kr = ar
    def power(self, in_: Any, numsamp: Any = 40, maxsamp: Any = 400) -> _Signal:
        """The mean of the last samples."""
    rms = power
MovingAverage: _MovingAverage
"""The mean of the last samples."""

class _MovingSum:
    """The sum of the last samples."""
    def ar(self, in_: Any, numsamp: Any = 40, maxsamp: Any = 400, mul: Any = 1, add: Any = 0) -> _Signal:
        """The sum of the last samples."""
    kr = ar
MovingSum: _MovingSum
"""The sum of the last samples."""

class _MulAdd:
    """An Optimized multiplication / addition ugen."""
    def new(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., multiplier: Any = 1, addend: Any = 0) -> _Signal:
        """An Optimized multiplication / addition ugen."""
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., multiplier: Any = 1, addend: Any = 0) -> _Signal:
        """An Optimized multiplication / addition ugen."""
MulAdd: _MulAdd
"""An Optimized multiplication / addition ugen."""

class _MultiTap:
    """Several taps on one delay buffer."""
    def ar(self, timesArray: Any = ..., levelsArray: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, bufnum: Any = 0, *, times: Any = ..., levels: Any = ..., source: Any = 0, buffer_id: Any = 0) -> _Signal:
        """Several taps on one delay buffer."""
    new = ar
    def __call__(self, timesArray: Any = ..., levelsArray: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, bufnum: Any = 0, *, times: Any = ..., levels: Any = ..., source: Any = 0, buffer_id: Any = 0) -> _Signal:
        """Several taps on one delay buffer."""
MultiTap: _MultiTap
"""Several taps on one delay buffer."""

class _NHHall:
    """A stereo hall reverb."""
    def ar(self, in_: Any, rt60: Any = 1, stereo: Any = 0.5, lowFreq: Any = 200, lowRatio: Any = 0.5, hiFreq: Any = 4000, hiRatio: Any = 0.5, earlyDiffusion: Any = 0.5, lateDiffusion: Any = 0.5, modRate: Any = 0.2, modDepth: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """A stereo hall reverb."""
    new = ar
    def __call__(self, in_: Any, rt60: Any = 1, stereo: Any = 0.5, lowFreq: Any = 200, lowRatio: Any = 0.5, hiFreq: Any = 4000, hiRatio: Any = 0.5, earlyDiffusion: Any = 0.5, lateDiffusion: Any = 0.5, modRate: Any = 0.2, modDepth: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """A stereo hall reverb."""
NHHall: _NHHall
"""A stereo hall reverb."""

class _NL:
    """A non-linear filter whose terms are in buffers."""
    def ar(self, input: Any, bufnuma: Any = 0, bufnumb: Any = 1, guard1: Any = 1000, guard2: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter whose terms are in buffers."""
    new = ar
    def __call__(self, input: Any, bufnuma: Any = 0, bufnumb: Any = 1, guard1: Any = 1000, guard2: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter whose terms are in buffers."""
NL: _NL
"""A non-linear filter whose terms are in buffers."""

class _NL2:
    """A non-linear filter whose terms are in buffers."""
    def ar(self, input: Any, bufnum: Any = 0, maxsizea: Any = 10, maxsizeb: Any = 10, guard1: Any = 1000, guard2: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter whose terms are in buffers."""
    new = ar
    def __call__(self, input: Any, bufnum: Any = 0, maxsizea: Any = 10, maxsizeb: Any = 10, guard1: Any = 1000, guard2: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter whose terms are in buffers."""
NL2: _NL2
"""A non-linear filter whose terms are in buffers."""

class _NLFiltC:
    """A non-linear filter."""
    def ar(self, input: Any, a: Any, b: Any, d: Any, c: Any, l: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter."""
    kr = ar
NLFiltC: _NLFiltC
"""A non-linear filter."""

class _NLFiltL:
    """A non-linear filter."""
    def ar(self, input: Any, a: Any, b: Any, d: Any, c: Any, l: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter."""
    kr = ar
NLFiltL: _NLFiltL
"""A non-linear filter."""

class _NLFiltN:
    """A non-linear filter."""
    def ar(self, input: Any, a: Any, b: Any, d: Any, c: Any, l: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A non-linear filter."""
    kr = ar
NLFiltN: _NLFiltN
"""A non-linear filter."""

class _NRand:
    """A sum of n uniform distributions."""
    def ir(self, lo: Any = 0, hi: Any = 1, n: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A sum of n uniform distributions."""
    new = ir
    def __call__(self, lo: Any = 0, hi: Any = 1, n: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A sum of n uniform distributions."""
NRand: _NRand
"""A sum of n uniform distributions."""

class _NTube:
    """A physical model of a row of joined tubes."""
    def ar(self, input: Any = 0, lossarray: Any = 1, karray: Any = ..., delaylengtharray: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a row of joined tubes."""
    new = ar
    def __call__(self, input: Any = 0, lossarray: Any = 1, karray: Any = ..., delaylengtharray: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a row of joined tubes."""
NTube: _NTube
"""A physical model of a row of joined tubes."""

class _NamedControl:
    """Makes a control inside a graph, in place of an argument of its function.

    >>> ug.SinOsc.ar(ug.NamedControl.kr("freq", 440, 0.1))

    `values` is its default and `lags` smooths it. A name that is used again is the same control.
    """
    def ar(self, name: Any, values: Any = None, lags: Any = None) -> _Signal:
        """An audio-rate one."""
    def ir(self, name: Any, values: Any = None, lags: Any = None) -> _Signal:
        """One that is read once, as the synth starts."""
    def kr(self, name: Any, values: Any = None, lags: Any = None, fixedLag: Any = False) -> _Signal:
        """A control-rate one. As in sclang, a name with "t_", "i_" or "a_" first is not."""
    def tr(self, name: Any, values: Any = None, lags: Any = None) -> _Signal:
        """One that goes back to 0 after each value."""
NamedControl: _NamedControl
"""Makes a control inside a graph, in place of an argument of its function.

>>> ug.SinOsc.ar(ug.NamedControl.kr("freq", 440, 0.1))

`values` is its default and `lags` smooths it. A name that is used again is the same control.
"""

class _NearestN:
    """The nearest neighbours of a point, in a buffer's k-d tree."""
    def kr(self, treebuf: Any, in_: Any, gate: Any = 1, num: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The nearest neighbours of a point, in a buffer's k-d tree."""
    new = kr
    def __call__(self, treebuf: Any, in_: Any, gate: Any = 1, num: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The nearest neighbours of a point, in a buffer's k-d tree."""
NearestN: _NearestN
"""The nearest neighbours of a point, in a buffer's k-d tree."""

class _NeedleRect:
    """An index that scans a rectangle of an image."""
    def ar(self, rate: Any = 1, imgWidth: Any = 100, imgHeight: Any = 100, rectX: Any = 0, rectY: Any = 0, rectW: Any = 100, rectH: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """An index that scans a rectangle of an image."""
    new = ar
    def __call__(self, rate: Any = 1, imgWidth: Any = 100, imgHeight: Any = 100, rectX: Any = 0, rectY: Any = 0, rectW: Any = 100, rectH: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """An index that scans a rectangle of an image."""
NeedleRect: _NeedleRect
"""An index that scans a rectangle of an image."""

class _NestedAllpassC:
    """An allpass delay inside another, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
NestedAllpassC: _NestedAllpassC
"""An allpass delay inside another, for building reverbs."""

class _NestedAllpassL:
    """An allpass delay inside another, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
NestedAllpassL: _NestedAllpassL
"""An allpass delay inside another, for building reverbs."""

class _NestedAllpassN:
    """An allpass delay inside another, for building reverbs."""
    def ar(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
    new = ar
    def __call__(self, in_: Any, maxdelay1: Any = 0.036, delay1: Any = 0.036, gain1: Any = 0.08, maxdelay2: Any = 0.03, delay2: Any = 0.03, gain2: Any = 0.3, mul: Any = 1, add: Any = 0) -> _Signal:
        """An allpass delay inside another, for building reverbs."""
NestedAllpassN: _NestedAllpassN
"""An allpass delay inside another, for building reverbs."""

class _NodeID:
    """A node ID info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A node ID info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A node ID info UGen."""
NodeID: _NodeID
"""A node ID info UGen."""

class _Normalizer:
    """A dynamics flattener."""
    def ar(self, in_: Any = ..., level: Any = 1, dur: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.01) -> _Signal:
        """A dynamics flattener."""
    new = ar
    def __call__(self, in_: Any = ..., level: Any = 1, dur: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.01) -> _Signal:
        """A dynamics flattener."""
Normalizer: _Normalizer
"""A dynamics flattener."""

class _Notch:
    """A biquad notch filter."""
    def ar(self, in_: Any, freq: Any = 440, rq: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad notch filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, rq: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad notch filter."""
Notch: _Notch
"""A biquad notch filter."""

class _NumAudioBuses:
    """A number of audio buses info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of audio buses info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of audio buses info UGen."""
NumAudioBuses: _NumAudioBuses
"""A number of audio buses info UGen."""

class _NumBuffers:
    """A number of buffers info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of buffers info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of buffers info UGen."""
NumBuffers: _NumBuffers
"""A number of buffers info UGen."""

class _NumChannels:
    """Fits a signal to a number of channels."""
    def ar(self, input: Any = ..., numChannels: Any = 2, mixdown: Any = True, mul: Any = 1, add: Any = 0, *, source: Any = ..., channel_count: Any = 2) -> _Signal:
        """Fits a signal to a number of channels."""
    new = ar
    def __call__(self, input: Any = ..., numChannels: Any = 2, mixdown: Any = True, mul: Any = 1, add: Any = 0, *, source: Any = ..., channel_count: Any = 2) -> _Signal:
        """Fits a signal to a number of channels."""
NumChannels: _NumChannels
"""Fits a signal to a number of channels."""

class _NumControlBuses:
    """A number of control buses info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of control buses info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of control buses info UGen."""
NumControlBuses: _NumControlBuses
"""A number of control buses info UGen."""

class _NumInputBuses:
    """A number of input buses info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of input buses info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of input buses info UGen."""
NumInputBuses: _NumInputBuses
"""A number of input buses info UGen."""

class _NumOutputBuses:
    """A number of output buses info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of output buses info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of output buses info UGen."""
NumOutputBuses: _NumOutputBuses
"""A number of output buses info UGen."""

class _NumRunningSynths:
    """A number of running synths info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A number of running synths info UGen."""
    kr = ir
NumRunningSynths: _NumRunningSynths
"""A number of running synths info UGen."""

class _OSFold4:
    """Oversampled wavefolder distortion."""
    def ar(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wavefolder distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wavefolder distortion."""
OSFold4: _OSFold4
"""Oversampled wavefolder distortion."""

class _OSFold8:
    """Oversampled wavefolder distortion."""
    def ar(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wavefolder distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wavefolder distortion."""
OSFold8: _OSFold8
"""Oversampled wavefolder distortion."""

class _OSTrunc4:
    """Oversampled quantising distortion."""
    def ar(self, in_: Any, quant: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled quantising distortion."""
    new = ar
    def __call__(self, in_: Any, quant: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled quantising distortion."""
OSTrunc4: _OSTrunc4
"""Oversampled quantising distortion."""

class _OSTrunc8:
    """Oversampled quantising distortion."""
    def ar(self, in_: Any, quant: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled quantising distortion."""
    new = ar
    def __call__(self, in_: Any, quant: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled quantising distortion."""
OSTrunc8: _OSTrunc8
"""Oversampled quantising distortion."""

class _OSWrap4:
    """Oversampled wrapping distortion."""
    def ar(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wrapping distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wrapping distortion."""
OSWrap4: _OSWrap4
"""Oversampled wrapping distortion."""

class _OSWrap8:
    """Oversampled wrapping distortion."""
    def ar(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wrapping distortion."""
    new = ar
    def __call__(self, in_: Any, lo: Any, hi: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled wrapping distortion."""
OSWrap8: _OSWrap8
"""Oversampled wrapping distortion."""

class _OffsetOut:
    """A bus output UGen with sample-accurate timing."""
    def ar(self, bus: Any = 0, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A bus output UGen with sample-accurate timing."""
    new = ar
    def __call__(self, bus: Any = 0, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A bus output UGen with sample-accurate timing."""
OffsetOut: _OffsetOut
"""A bus output UGen with sample-accurate timing."""

class _OnePole:
    """A one pole filter."""
    def ar(self, in_: Any = ..., coef: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., coefficient: Any = 0.5) -> _Signal:
        """A one pole filter."""
    kr = ar
OnePole: _OnePole
"""A one pole filter."""

class _OneZero:
    """A one zero filter."""
    def ar(self, in_: Any = ..., coef: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., coefficient: Any = 0.5) -> _Signal:
        """A one zero filter."""
    kr = ar
OneZero: _OneZero
"""A one zero filter."""

class _OnsetStatistics:
    """The density of onsets, and their intervals' mean and deviation."""
    def kr(self, input: Any, windowsize: Any = 1, hopsize: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The density of onsets, and their intervals' mean and deviation."""
    new = kr
    def __call__(self, input: Any, windowsize: Any = 1, hopsize: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The density of onsets, and their intervals' mean and deviation."""
OnsetStatistics: _OnsetStatistics
"""The density of onsets, and their intervals' mean and deviation."""

class _Onsets:
    """An onset detector."""
    def kr(self, chain: Any = ..., threshold: Any = 0.5, odftype: Any = 3, relaxtime: Any = 1, floor: Any = 0.1, mingap: Any = 10, medianspan: Any = 11, whtype: Any = 1, rawodf: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., floor_: Any = 0.1) -> _Signal:
        """An onset detector."""
    new = kr
    def __call__(self, chain: Any = ..., threshold: Any = 0.5, odftype: Any = 3, relaxtime: Any = 1, floor: Any = 0.1, mingap: Any = 10, medianspan: Any = 11, whtype: Any = 1, rawodf: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., floor_: Any = 0.1) -> _Signal:
        """An onset detector."""
Onsets: _Onsets
"""An onset detector."""

class _Oregonator:
    """An oscillator from a model of a chemical reaction."""
    def ar(self, reset: Any = 0, rate: Any = 0.01, epsilon: Any = 1, mu: Any = 1, q: Any = 1, initx: Any = 0.5, inity: Any = 0.5, initz: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a chemical reaction."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.01, epsilon: Any = 1, mu: Any = 1, q: Any = 1, initx: Any = 0.5, inity: Any = 0.5, initz: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a chemical reaction."""
Oregonator: _Oregonator
"""An oscillator from a model of a chemical reaction."""

class _Osc:
    """An interpolating wavetable oscillator."""
    def ar(self, bufnum: Any = ..., freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., frequency: Any = 440) -> _Signal:
        """An interpolating wavetable oscillator."""
    kr = ar
Osc: _Osc
"""An interpolating wavetable oscillator."""

class _OscN:
    """A wavetable oscillator with no interpolation."""
    def ar(self, bufnum: Any = ..., freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., frequency: Any = 440) -> _Signal:
        """A wavetable oscillator with no interpolation."""
    kr = ar
OscN: _OscN
"""A wavetable oscillator with no interpolation."""

class _OteyPiano:
    """A physical model of a piano."""
    def ar(self, freq: Any = 440, vel: Any = 1, t_gate: Any = 0, rmin: Any = 0.35, rmax: Any = 2, rampl: Any = 4, rampr: Any = 8, rcore: Any = 1, lmin: Any = 0.07, lmax: Any = 1.4, lampl: Any = -4, lampr: Any = 4, rho: Any = 1, e: Any = 1, zb: Any = 1, zh: Any = 0, mh: Any = 1, k: Any = 0.2, alpha: Any = 1, p: Any = 1, hpos: Any = 0.142, loss: Any = 1, detune: Any = 0.0003, hammer_type: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a piano."""
    new = ar
    def __call__(self, freq: Any = 440, vel: Any = 1, t_gate: Any = 0, rmin: Any = 0.35, rmax: Any = 2, rampl: Any = 4, rampr: Any = 8, rcore: Any = 1, lmin: Any = 0.07, lmax: Any = 1.4, lampl: Any = -4, lampr: Any = 4, rho: Any = 1, e: Any = 1, zb: Any = 1, zh: Any = 0, mh: Any = 1, k: Any = 0.2, alpha: Any = 1, p: Any = 1, hpos: Any = 0.142, loss: Any = 1, detune: Any = 0.0003, hammer_type: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a piano."""
OteyPiano: _OteyPiano
"""A physical model of a piano."""

class _OteyPianoStrings:
    """A physical model of a piano."""
    def ar(self, freq: Any = 440, vel: Any = 1, t_gate: Any = 0, rmin: Any = 0.35, rmax: Any = 2, rampl: Any = 4, rampr: Any = 8, rcore: Any = 1, lmin: Any = 0.07, lmax: Any = 1.4, lampl: Any = -4, lampr: Any = 4, rho: Any = 1, e: Any = 1, zb: Any = 1, zh: Any = 0, mh: Any = 1, k: Any = 0.2, alpha: Any = 1, p: Any = 1, hpos: Any = 0.142, loss: Any = 1, detune: Any = 0.0003, hammer_type: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a piano."""
    new = ar
    def __call__(self, freq: Any = 440, vel: Any = 1, t_gate: Any = 0, rmin: Any = 0.35, rmax: Any = 2, rampl: Any = 4, rampr: Any = 8, rcore: Any = 1, lmin: Any = 0.07, lmax: Any = 1.4, lampl: Any = -4, lampr: Any = 4, rho: Any = 1, e: Any = 1, zb: Any = 1, zh: Any = 0, mh: Any = 1, k: Any = 0.2, alpha: Any = 1, p: Any = 1, hpos: Any = 0.142, loss: Any = 1, detune: Any = 0.0003, hammer_type: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a piano."""
OteyPianoStrings: _OteyPianoStrings
"""A physical model of a piano."""

class _OteySoundBoard:
    """A physical model of a soundboard."""
    def ar(self, inp: Any = 0, c1: Any = 20, c3: Any = 20, mix: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a soundboard."""
    new = ar
    def __call__(self, inp: Any = 0, c1: Any = 20, c3: Any = 20, mix: Any = 0.8, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of a soundboard."""
OteySoundBoard: _OteySoundBoard
"""A physical model of a soundboard."""

class _Out:
    """A bus output UGen."""
    def ar(self, bus: Any = 0, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A bus output UGen."""
    kr = ar
Out: _Out
"""A bus output UGen."""

class _PMOsc:
    """A pair of sine oscillators for phase modulation, or FM."""
    def ar(self, carfreq: Any = ..., modfreq: Any = ..., pmindex: Any = 0, modphase: Any = 0, mul: Any = 1, add: Any = 0, *, carrier_frequency: Any = ..., modulator_frequency: Any = ..., index_: Any = 0, modulator_phase: Any = 0) -> _Signal:
        """A pair of sine oscillators for phase modulation, or FM."""
    kr = ar
PMOsc: _PMOsc
"""A pair of sine oscillators for phase modulation, or FM."""

class _PSinGrain:
    """One sine grain with a parabolic envelope."""
    def ar(self, freq: Any = 440, dur: Any = 0.2, amp: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, duration: Any = 0.2, amplitude: Any = 0.1) -> _Signal:
        """One sine grain with a parabolic envelope."""
    new = ar
    def __call__(self, freq: Any = 440, dur: Any = 0.2, amp: Any = 0.1, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, duration: Any = 0.2, amplitude: Any = 0.1) -> _Signal:
        """One sine grain with a parabolic envelope."""
PSinGrain: _PSinGrain
"""One sine grain with a parabolic envelope."""

class _PVInfo:
    """A bin's amplitude and frequency in a Csound phase vocoder file."""
    def ar(self, pvbuffer: Any, binNum: Any = 0, filePointer: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A bin's amplitude and frequency in a Csound phase vocoder file."""
    kr = ar
PVInfo: _PVInfo
"""A bin's amplitude and frequency in a Csound phase vocoder file."""

class _PVSynth:
    """Resynthesises a Csound phase vocoder file."""
    def ar(self, pvbuffer: Any, numBins: Any = 0, binStart: Any = 0, binSkip: Any = 1, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises a Csound phase vocoder file."""
    new = ar
    def __call__(self, pvbuffer: Any, numBins: Any = 0, binStart: Any = 0, binSkip: Any = 1, filePointer: Any = 0, freqMul: Any = 1, freqAdd: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Resynthesises a Csound phase vocoder file."""
PVSynth: _PVSynth
"""Resynthesises a Csound phase vocoder file."""

class _PV_Add:
    """Complex addition."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex addition."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex addition."""
PV_Add: _PV_Add
"""Complex addition."""

class _PV_BinBufRd:
    """Reads some bins of recorded spectral FFT frames at a position."""
    def kr(self, buffer: Any, playbuf: Any, point: Any = 1, binStart: Any = 0, binSkip: Any = 1, numBins: Any = 1, clear: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Reads some bins of recorded spectral FFT frames at a position."""
    new = kr
    def __call__(self, buffer: Any, playbuf: Any, point: Any = 1, binStart: Any = 0, binSkip: Any = 1, numBins: Any = 1, clear: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Reads some bins of recorded spectral FFT frames at a position."""
PV_BinBufRd: _PV_BinBufRd
"""Reads some bins of recorded spectral FFT frames at a position."""

class _PV_BinDelay:
    """A spectral delay, with a time for each FFT bin."""
    def kr(self, buffer: Any, maxdelay: Any, delaybuf: Any, fbbuf: Any, hop: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral delay, with a time for each FFT bin."""
    new = kr
    def __call__(self, buffer: Any, maxdelay: Any, delaybuf: Any, fbbuf: Any, hop: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral delay, with a time for each FFT bin."""
PV_BinDelay: _PV_BinDelay
"""A spectral delay, with a time for each FFT bin."""

class _PV_BinFilter:
    """Keeps a range of an FFT chain's spectral bins."""
    def kr(self, buffer: Any, start: Any = 0, end: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps a range of an FFT chain's spectral bins."""
    new = kr
    def __call__(self, buffer: Any, start: Any = 0, end: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps a range of an FFT chain's spectral bins."""
PV_BinFilter: _PV_BinFilter
"""Keeps a range of an FFT chain's spectral bins."""

class _PV_BinPlayBuf:
    """Plays some bins of recorded spectral FFT frames."""
    def kr(self, buffer: Any, playbuf: Any, rate: Any = 1, offset: Any = 0, binStart: Any = 0, binSkip: Any = 1, numBins: Any = 1, loop: Any = 0, clear: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays some bins of recorded spectral FFT frames."""
    new = kr
    def __call__(self, buffer: Any, playbuf: Any, rate: Any = 1, offset: Any = 0, binStart: Any = 0, binSkip: Any = 1, numBins: Any = 1, loop: Any = 0, clear: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays some bins of recorded spectral FFT frames."""
PV_BinPlayBuf: _PV_BinPlayBuf
"""Plays some bins of recorded spectral FFT frames."""

class _PV_BinScramble:
    """Scrambles bins."""
    def kr(self, buffer: Any = ..., wipe: Any = 0, width: Any = 0.2, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Scrambles bins."""
    new = kr
    def __call__(self, buffer: Any = ..., wipe: Any = 0, width: Any = 0.2, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Scrambles bins."""
PV_BinScramble: _PV_BinScramble
"""Scrambles bins."""

class _PV_BinShift:
    """Shifts and stretches bin positions."""
    def kr(self, buffer: Any = ..., stretch: Any = 1, shift: Any = 0, interp: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., interpolate: Any = 0) -> _Signal:
        """Shifts and stretches bin positions."""
    new = kr
    def __call__(self, buffer: Any = ..., stretch: Any = 1, shift: Any = 0, interp: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., interpolate: Any = 0) -> _Signal:
        """Shifts and stretches bin positions."""
PV_BinShift: _PV_BinShift
"""Shifts and stretches bin positions."""

class _PV_BinWipe:
    """Copies low bins from one input and the high bins of the other."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., wipe: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies low bins from one input and the high bins of the other."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., wipe: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies low bins from one input and the high bins of the other."""
PV_BinWipe: _PV_BinWipe
"""Copies low bins from one input and the high bins of the other."""

class _PV_BrickWall:
    """Zeros bins."""
    def kr(self, buffer: Any = ..., wipe: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Zeros bins."""
    new = kr
    def __call__(self, buffer: Any = ..., wipe: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Zeros bins."""
PV_BrickWall: _PV_BrickWall
"""Zeros bins."""

class _PV_BufRd:
    """Reads recorded spectral FFT frames at a position."""
    def kr(self, buffer: Any, playbuf: Any, point: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Reads recorded spectral FFT frames at a position."""
    new = kr
    def __call__(self, buffer: Any, playbuf: Any, point: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Reads recorded spectral FFT frames at a position."""
PV_BufRd: _PV_BufRd
"""Reads recorded spectral FFT frames at a position."""

class _PV_CommonMag:
    """Keeps the spectral bins whose magnitudes are near in two FFT chains."""
    def kr(self, bufferA: Any, bufferB: Any, tolerance: Any = 0, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps the spectral bins whose magnitudes are near in two FFT chains."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, tolerance: Any = 0, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps the spectral bins whose magnitudes are near in two FFT chains."""
PV_CommonMag: _PV_CommonMag
"""Keeps the spectral bins whose magnitudes are near in two FFT chains."""

class _PV_CommonMul:
    """Multiplies the spectral bins whose magnitudes are near in two FFT chains."""
    def kr(self, bufferA: Any, bufferB: Any, tolerance: Any = 0, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Multiplies the spectral bins whose magnitudes are near in two FFT chains."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, tolerance: Any = 0, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Multiplies the spectral bins whose magnitudes are near in two FFT chains."""
PV_CommonMul: _PV_CommonMul
"""Multiplies the spectral bins whose magnitudes are near in two FFT chains."""

class _PV_Compander:
    """A spectral compressor or expander on an FFT chain."""
    def kr(self, buffer: Any, thresh: Any = 50, slopeBelow: Any = 1, slopeAbove: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral compressor or expander on an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, thresh: Any = 50, slopeBelow: Any = 1, slopeAbove: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral compressor or expander on an FFT chain."""
PV_Compander: _PV_Compander
"""A spectral compressor or expander on an FFT chain."""

class _PV_ConformalMap:
    """Complex plane attack."""
    def kr(self, buffer: Any = ..., areal: Any = 0, aimag: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Complex plane attack."""
    new = kr
    def __call__(self, buffer: Any = ..., areal: Any = 0, aimag: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Complex plane attack."""
PV_ConformalMap: _PV_ConformalMap
"""Complex plane attack."""

class _PV_Conj:
    """Complex conjugate."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Complex conjugate."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Complex conjugate."""
PV_Conj: _PV_Conj
"""Complex conjugate."""

class _PV_Copy:
    """Copies an FFT buffer."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies an FFT buffer."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies an FFT buffer."""
PV_Copy: _PV_Copy
"""Copies an FFT buffer."""

class _PV_CopyPhase:
    """Copies magnitudes and phases."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies magnitudes and phases."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Copies magnitudes and phases."""
PV_CopyPhase: _PV_CopyPhase
"""Copies magnitudes and phases."""

class _PV_Cutoff:
    """A spectral wipe from one FFT chain to another."""
    def kr(self, bufferA: Any, bufferB: Any, wipe: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral wipe from one FFT chain to another."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, wipe: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral wipe from one FFT chain to another."""
PV_Cutoff: _PV_Cutoff
"""A spectral wipe from one FFT chain to another."""

class _PV_DiffMags:
    """An old name for PV_MagSubtract."""
    def kr(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An old name for PV_MagSubtract."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An old name for PV_MagSubtract."""
PV_DiffMags: _PV_DiffMags
"""An old name for PV_MagSubtract."""

class _PV_Diffuser:
    """Shifts phases randomly."""
    def kr(self, buffer: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Shifts phases randomly."""
    new = kr
    def __call__(self, buffer: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Shifts phases randomly."""
PV_Diffuser: _PV_Diffuser
"""Shifts phases randomly."""

class _PV_Div:
    """Complex division."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex division."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex division."""
PV_Div: _PV_Div
"""Complex division."""

class _PV_EvenBin:
    """Keeps every other spectral bin of an FFT chain."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps every other spectral bin of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps every other spectral bin of an FFT chain."""
PV_EvenBin: _PV_EvenBin
"""Keeps every other spectral bin of an FFT chain."""

class _PV_ExtractRepeat:
    """Splits a repeating loop from the rest of an FFT chain."""
    def kr(self, buffer: Any, loopbuf: Any, loopdur: Any, memorytime: Any = 30, which: Any = 0, ffthop: Any = 0.5, thresh: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Splits a repeating loop from the rest of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, loopbuf: Any, loopdur: Any, memorytime: Any = 30, which: Any = 0, ffthop: Any = 0.5, thresh: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Splits a repeating loop from the rest of an FFT chain."""
PV_ExtractRepeat: _PV_ExtractRepeat
"""Splits a repeating loop from the rest of an FFT chain."""

class _PV_Freeze:
    """A spectral freeze of an FFT chain."""
    def kr(self, buffer: Any, freeze: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral freeze of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, freeze: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral freeze of an FFT chain."""
PV_Freeze: _PV_Freeze
"""A spectral freeze of an FFT chain."""

class _PV_FreqBuffer:
    """Writes an FFT chain's spectral frequencies to a buffer."""
    def kr(self, buffer: Any, databuffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes an FFT chain's spectral frequencies to a buffer."""
    new = kr
    def __call__(self, buffer: Any, databuffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes an FFT chain's spectral frequencies to a buffer."""
PV_FreqBuffer: _PV_FreqBuffer
"""Writes an FFT chain's spectral frequencies to a buffer."""

class _PV_HainsworthFoote:
    """A FFT onset detector."""
    def ar(self, buffer: Any = ..., proph: Any = 0, propf: Any = 0, threshold: Any = 1, waittime: Any = 0.04, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A FFT onset detector."""
    kr = ar
PV_HainsworthFoote: _PV_HainsworthFoote
"""A FFT onset detector."""

class _PV_Invert:
    """Inverts an FFT chain's spectral magnitudes."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Inverts an FFT chain's spectral magnitudes."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Inverts an FFT chain's spectral magnitudes."""
PV_Invert: _PV_Invert
"""Inverts an FFT chain's spectral magnitudes."""

class _PV_JensenAndersen:
    """A FFT feature detector for onset detection."""
    def ar(self, buffer: Any = ..., propsc: Any = 0.25, prophfe: Any = 0.25, prophfc: Any = 0.25, propsf: Any = 0.25, threshold: Any = 1, waittime: Any = 0.04, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A FFT feature detector for onset detection."""
    kr = ar
PV_JensenAndersen: _PV_JensenAndersen
"""A FFT feature detector for onset detection."""

class _PV_LocalMax:
    """Passes bins which are local maxima."""
    def kr(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes bins which are local maxima."""
    new = kr
    def __call__(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes bins which are local maxima."""
PV_LocalMax: _PV_LocalMax
"""Passes bins which are local maxima."""

class _PV_MagAbove:
    """Passes magnitudes above threshold."""
    def kr(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes magnitudes above threshold."""
    new = kr
    def __call__(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes magnitudes above threshold."""
PV_MagAbove: _PV_MagAbove
"""Passes magnitudes above threshold."""

class _PV_MagBelow:
    """Passes magnitudes below threshold."""
    def kr(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes magnitudes below threshold."""
    new = kr
    def __call__(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Passes magnitudes below threshold."""
PV_MagBelow: _PV_MagBelow
"""Passes magnitudes below threshold."""

class _PV_MagBuffer:
    """Writes an FFT chain's spectral magnitudes to a buffer."""
    def kr(self, buffer: Any, databuffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes an FFT chain's spectral magnitudes to a buffer."""
    new = kr
    def __call__(self, buffer: Any, databuffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes an FFT chain's spectral magnitudes to a buffer."""
PV_MagBuffer: _PV_MagBuffer
"""Writes an FFT chain's spectral magnitudes to a buffer."""

class _PV_MagClip:
    """Clips magnitudes."""
    def kr(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Clips magnitudes."""
    new = kr
    def __call__(self, buffer: Any = ..., threshold: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Clips magnitudes."""
PV_MagClip: _PV_MagClip
"""Clips magnitudes."""

class _PV_MagDiv:
    """Divides magnitudes."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., zeroed: Any = 0.0001, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Divides magnitudes."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., zeroed: Any = 0.0001, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Divides magnitudes."""
PV_MagDiv: _PV_MagDiv
"""Divides magnitudes."""

class _PV_MagExp:
    """The exponential of an FFT chain's spectral magnitudes."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The exponential of an FFT chain's spectral magnitudes."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The exponential of an FFT chain's spectral magnitudes."""
PV_MagExp: _PV_MagExp
"""The exponential of an FFT chain's spectral magnitudes."""

class _PV_MagFreeze:
    """Freezes magnitudes."""
    def kr(self, buffer: Any = ..., freeze: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Freezes magnitudes."""
    new = kr
    def __call__(self, buffer: Any = ..., freeze: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Freezes magnitudes."""
PV_MagFreeze: _PV_MagFreeze
"""Freezes magnitudes."""

class _PV_MagGate:
    """A spectral gate on an FFT chain."""
    def kr(self, buffer: Any, thresh: Any = 1, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral gate on an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, thresh: Any = 1, remove: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral gate on an FFT chain."""
PV_MagGate: _PV_MagGate
"""A spectral gate on an FFT chain."""

class _PV_MagLog:
    """The logarithm of an FFT chain's spectral magnitudes."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The logarithm of an FFT chain's spectral magnitudes."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """The logarithm of an FFT chain's spectral magnitudes."""
PV_MagLog: _PV_MagLog
"""The logarithm of an FFT chain's spectral magnitudes."""

class _PV_MagMap:
    """Maps an FFT chain's spectral magnitudes through a buffer."""
    def kr(self, buffer: Any, mapbuf: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Maps an FFT chain's spectral magnitudes through a buffer."""
    new = kr
    def __call__(self, buffer: Any, mapbuf: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Maps an FFT chain's spectral magnitudes through a buffer."""
PV_MagMap: _PV_MagMap
"""Maps an FFT chain's spectral magnitudes through a buffer."""

class _PV_MagMinus:
    """Subtracts one FFT chain's spectral magnitudes from another's."""
    def kr(self, bufferA: Any, bufferB: Any, remove: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Subtracts one FFT chain's spectral magnitudes from another's."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, remove: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Subtracts one FFT chain's spectral magnitudes from another's."""
PV_MagMinus: _PV_MagMinus
"""Subtracts one FFT chain's spectral magnitudes from another's."""

class _PV_MagMul:
    """Multiplies FFT magnitudes."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Multiplies FFT magnitudes."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Multiplies FFT magnitudes."""
PV_MagMul: _PV_MagMul
"""Multiplies FFT magnitudes."""

class _PV_MagMulAdd:
    """Scales and offsets an FFT chain's spectral magnitudes."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0, *, mul_: Any = 1, add_: Any = 0) -> _Signal:
        """Scales and offsets an FFT chain's spectral magnitudes."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0, *, mul_: Any = 1, add_: Any = 0) -> _Signal:
        """Scales and offsets an FFT chain's spectral magnitudes."""
PV_MagMulAdd: _PV_MagMulAdd
"""Scales and offsets an FFT chain's spectral magnitudes."""

class _PV_MagNoise:
    """Multiplies magnitudes by noise."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Multiplies magnitudes by noise."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Multiplies magnitudes by noise."""
PV_MagNoise: _PV_MagNoise
"""Multiplies magnitudes by noise."""

class _PV_MagScale:
    """Scales one FFT chain's spectral magnitudes by another's."""
    def kr(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Scales one FFT chain's spectral magnitudes by another's."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Scales one FFT chain's spectral magnitudes by another's."""
PV_MagScale: _PV_MagScale
"""Scales one FFT chain's spectral magnitudes by another's."""

class _PV_MagShift:
    """Shifts and stretches magnitude bin position."""
    def kr(self, buffer: Any = ..., stretch: Any = 1, shift: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts and stretches magnitude bin position."""
    new = kr
    def __call__(self, buffer: Any = ..., stretch: Any = 1, shift: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts and stretches magnitude bin position."""
PV_MagShift: _PV_MagShift
"""Shifts and stretches magnitude bin position."""

class _PV_MagSmear:
    """Averages magnitudes across bins."""
    def kr(self, buffer: Any = ..., bins: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Averages magnitudes across bins."""
    new = kr
    def __call__(self, buffer: Any = ..., bins: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Averages magnitudes across bins."""
PV_MagSmear: _PV_MagSmear
"""Averages magnitudes across bins."""

class _PV_MagSmooth:
    """Smooths an FFT chain's spectral magnitudes over time."""
    def kr(self, buffer: Any, factor: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Smooths an FFT chain's spectral magnitudes over time."""
    new = kr
    def __call__(self, buffer: Any, factor: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Smooths an FFT chain's spectral magnitudes over time."""
PV_MagSmooth: _PV_MagSmooth
"""Smooths an FFT chain's spectral magnitudes over time."""

class _PV_MagSquared:
    """Squares magnitudes."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Squares magnitudes."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Squares magnitudes."""
PV_MagSquared: _PV_MagSquared
"""Squares magnitudes."""

class _PV_MagSubtract:
    """Subtracts one FFT chain's spectral magnitudes from another's."""
    def kr(self, bufferA: Any, bufferB: Any, zerolimit: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Subtracts one FFT chain's spectral magnitudes from another's."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, zerolimit: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Subtracts one FFT chain's spectral magnitudes from another's."""
PV_MagSubtract: _PV_MagSubtract
"""Subtracts one FFT chain's spectral magnitudes from another's."""

class _PV_Max:
    """Maximum magnitude."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Maximum magnitude."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Maximum magnitude."""
PV_Max: _PV_Max
"""Maximum magnitude."""

class _PV_MaxMagN:
    """Keeps an FFT chain's strongest spectral bins."""
    def kr(self, buffer: Any, numbins: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's strongest spectral bins."""
    new = kr
    def __call__(self, buffer: Any, numbins: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's strongest spectral bins."""
PV_MaxMagN: _PV_MaxMagN
"""Keeps an FFT chain's strongest spectral bins."""

class _PV_Min:
    """Minimum magnitude."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Minimum magnitude."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Minimum magnitude."""
PV_Min: _PV_Min
"""Minimum magnitude."""

class _PV_MinMagN:
    """Keeps an FFT chain's weakest spectral bins."""
    def kr(self, buffer: Any, numbins: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's weakest spectral bins."""
    new = kr
    def __call__(self, buffer: Any, numbins: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's weakest spectral bins."""
PV_MinMagN: _PV_MinMagN
"""Keeps an FFT chain's weakest spectral bins."""

class _PV_Morph:
    """A spectral morph between two FFT chains."""
    def kr(self, bufferA: Any, bufferB: Any, morph: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral morph between two FFT chains."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, morph: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral morph between two FFT chains."""
PV_Morph: _PV_Morph
"""A spectral morph between two FFT chains."""

class _PV_Mul:
    """Complex multiplication."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex multiplication."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ...) -> _Signal:
        """Complex multiplication."""
PV_Mul: _PV_Mul
"""Complex multiplication."""

class _PV_NoiseSynthF:
    """Keeps an FFT chain's unsteady spectral bins."""
    def kr(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's unsteady spectral bins."""
    new = kr
    def __call__(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's unsteady spectral bins."""
PV_NoiseSynthF: _PV_NoiseSynthF
"""Keeps an FFT chain's unsteady spectral bins."""

class _PV_NoiseSynthP:
    """Keeps an FFT chain's unsteady spectral bins."""
    def kr(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's unsteady spectral bins."""
    new = kr
    def __call__(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's unsteady spectral bins."""
PV_NoiseSynthP: _PV_NoiseSynthP
"""Keeps an FFT chain's unsteady spectral bins."""

class _PV_OddBin:
    """Keeps every other spectral bin of an FFT chain."""
    def kr(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps every other spectral bin of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps every other spectral bin of an FFT chain."""
PV_OddBin: _PV_OddBin
"""Keeps every other spectral bin of an FFT chain."""

class _PV_PartialSynthF:
    """Keeps an FFT chain's steady spectral bins."""
    def kr(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's steady spectral bins."""
    new = kr
    def __call__(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's steady spectral bins."""
PV_PartialSynthF: _PV_PartialSynthF
"""Keeps an FFT chain's steady spectral bins."""

class _PV_PartialSynthP:
    """Keeps an FFT chain's steady spectral bins."""
    def kr(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's steady spectral bins."""
    new = kr
    def __call__(self, buffer: Any, threshold: Any = 0.1, numFrames: Any = 2, initflag: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Keeps an FFT chain's steady spectral bins."""
PV_PartialSynthP: _PV_PartialSynthP
"""Keeps an FFT chain's steady spectral bins."""

class _PV_PhaseShift:
    """Shifts phase."""
    def kr(self, buffer: Any = ..., shift: Any = ..., integrate: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase."""
    new = kr
    def __call__(self, buffer: Any = ..., shift: Any = ..., integrate: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase."""
PV_PhaseShift: _PV_PhaseShift
"""Shifts phase."""

class _PV_PhaseShift270:
    """Shifts phase by 270 degrees."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase by 270 degrees."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase by 270 degrees."""
PV_PhaseShift270: _PV_PhaseShift270
"""Shifts phase by 270 degrees."""

class _PV_PhaseShift90:
    """Shifts phase by 90 degrees."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase by 90 degrees."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """Shifts phase by 90 degrees."""
PV_PhaseShift90: _PV_PhaseShift90
"""Shifts phase by 90 degrees."""

class _PV_PitchShift:
    """A spectral pitch shift of an FFT chain."""
    def kr(self, buffer: Any, ratio: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral pitch shift of an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, ratio: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral pitch shift of an FFT chain."""
PV_PitchShift: _PV_PitchShift
"""A spectral pitch shift of an FFT chain."""

class _PV_PlayBuf:
    """Plays recorded spectral FFT frames."""
    def kr(self, buffer: Any, playbuf: Any, rate: Any = 1, offset: Any = 0, loop: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays recorded spectral FFT frames."""
    new = kr
    def __call__(self, buffer: Any, playbuf: Any, rate: Any = 1, offset: Any = 0, loop: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays recorded spectral FFT frames."""
PV_PlayBuf: _PV_PlayBuf
"""Plays recorded spectral FFT frames."""

class _PV_RandComb:
    """Passes random bins."""
    def kr(self, buffer: Any = ..., wipe: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Passes random bins."""
    new = kr
    def __call__(self, buffer: Any = ..., wipe: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., trigger: Any = 0) -> _Signal:
        """Passes random bins."""
PV_RandComb: _PV_RandComb
"""Passes random bins."""

class _PV_RandWipe:
    """Crossfades in random bin order."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., wipe: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ..., trigger: Any = 0) -> _Signal:
        """Crossfades in random bin order."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., wipe: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ..., trigger: Any = 0) -> _Signal:
        """Crossfades in random bin order."""
PV_RandWipe: _PV_RandWipe
"""Crossfades in random bin order."""

class _PV_RecordBuf:
    """Records an FFT chain's spectral frames to a buffer."""
    def kr(self, buffer: Any, recbuf: Any, offset: Any = 0, run: Any = 0, loop: Any = 0, hop: Any = 0.5, wintype: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Records an FFT chain's spectral frames to a buffer."""
    new = kr
    def __call__(self, buffer: Any, recbuf: Any, offset: Any = 0, run: Any = 0, loop: Any = 0, hop: Any = 0.5, wintype: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Records an FFT chain's spectral frames to a buffer."""
PV_RecordBuf: _PV_RecordBuf
"""Records an FFT chain's spectral frames to a buffer."""

class _PV_RectComb:
    """Makes gaps in the spectrum."""
    def kr(self, buffer: Any = ..., numTeeth: Any = 0, phase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., num_teeth: Any = 0) -> _Signal:
        """Makes gaps in the spectrum."""
    new = kr
    def __call__(self, buffer: Any = ..., numTeeth: Any = 0, phase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., num_teeth: Any = 0) -> _Signal:
        """Makes gaps in the spectrum."""
PV_RectComb: _PV_RectComb
"""Makes gaps in the spectrum."""

class _PV_RectComb2:
    """Makes gaps in the spectrum."""
    def kr(self, bufferA: Any = ..., bufferB: Any = ..., numTeeth: Any = 0, phase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ..., num_teeth: Any = 0) -> _Signal:
        """Makes gaps in the spectrum."""
    new = kr
    def __call__(self, bufferA: Any = ..., bufferB: Any = ..., numTeeth: Any = 0, phase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, pv_chain_a: Any = ..., pv_chain_b: Any = ..., num_teeth: Any = 0) -> _Signal:
        """Makes gaps in the spectrum."""
PV_RectComb2: _PV_RectComb2
"""Makes gaps in the spectrum."""

class _PV_SoftWipe:
    """A spectral wipe from one FFT chain to another."""
    def kr(self, bufferA: Any, bufferB: Any, wipe: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral wipe from one FFT chain to another."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, wipe: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral wipe from one FFT chain to another."""
PV_SoftWipe: _PV_SoftWipe
"""A spectral wipe from one FFT chain to another."""

class _PV_SpectralEnhance:
    """Adds spectral partials to an FFT chain."""
    def kr(self, buffer: Any, numPartials: Any = 8, ratio: Any = 2, strength: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adds spectral partials to an FFT chain."""
    new = kr
    def __call__(self, buffer: Any, numPartials: Any = 8, ratio: Any = 2, strength: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adds spectral partials to an FFT chain."""
PV_SpectralEnhance: _PV_SpectralEnhance
"""Adds spectral partials to an FFT chain."""

class _PV_SpectralMap:
    """Shapes one FFT chain by the spectral magnitudes of another."""
    def kr(self, buffer: Any, specBuffer: Any, floor: Any = 0, freeze: Any = 0, mode: Any = 0, norm: Any = 0, window: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Shapes one FFT chain by the spectral magnitudes of another."""
    new = kr
    def __call__(self, buffer: Any, specBuffer: Any, floor: Any = 0, freeze: Any = 0, mode: Any = 0, norm: Any = 0, window: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Shapes one FFT chain by the spectral magnitudes of another."""
PV_SpectralMap: _PV_SpectralMap
"""Shapes one FFT chain by the spectral magnitudes of another."""

class _PV_Whiten:
    """Adaptive spectral whitening of an FFT chain."""
    def kr(self, chain: Any, trackbufnum: Any, relaxtime: Any = 2, floor: Any = 0.1, smear: Any = 0, bindownsample: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adaptive spectral whitening of an FFT chain."""
    new = kr
    def __call__(self, chain: Any, trackbufnum: Any, relaxtime: Any = 2, floor: Any = 0.1, smear: Any = 0, bindownsample: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adaptive spectral whitening of an FFT chain."""
PV_Whiten: _PV_Whiten
"""Adaptive spectral whitening of an FFT chain."""

class _PV_XFade:
    """A spectral crossfade between two FFT chains."""
    def kr(self, bufferA: Any, bufferB: Any, fade: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral crossfade between two FFT chains."""
    new = kr
    def __call__(self, bufferA: Any, bufferB: Any, fade: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A spectral crossfade between two FFT chains."""
PV_XFade: _PV_XFade
"""A spectral crossfade between two FFT chains."""

class _PackFFT:
    """Writes magnitudes and phases into an FFT chain."""
    def kr(self, chain: Any = ..., bufsize: Any = ..., magsphases: Any = ..., frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., values: Any = ..., from_bin: Any = 0, to_bin: Any = None, zero_others: Any = 0) -> _Signal:
        """Writes magnitudes and phases into an FFT chain."""
    new = kr
    def __call__(self, chain: Any = ..., bufsize: Any = ..., magsphases: Any = ..., frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., values: Any = ..., from_bin: Any = 0, to_bin: Any = None, zero_others: Any = 0) -> _Signal:
        """Writes magnitudes and phases into an FFT chain."""
PackFFT: _PackFFT
"""Writes magnitudes and phases into an FFT chain."""

class _Pan2:
    """A two channel equal power panner."""
    def ar(self, in_: Any = ..., pos: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., position: Any = 0) -> _Signal:
        """A two channel equal power panner."""
    kr = ar
Pan2: _Pan2
"""A two channel equal power panner."""

class _Pan4:
    """A four-channel equal-power panner."""
    def ar(self, in_: Any = ..., xpos: Any = 0, ypos: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., x_position: Any = 0, y_position: Any = 0, gain: Any = 1) -> _Signal:
        """A four-channel equal-power panner."""
    kr = ar
Pan4: _Pan4
"""A four-channel equal-power panner."""

class _PanAz:
    """A multi-channel equal-power panner."""
    def ar(self, numChans: Any = 1, in_: Any = ..., pos: Any = 0, level: Any = 1, width: Any = 2, orientation: Any = 0.5, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, source: Any = ..., position: Any = 0, amplitude: Any = 1) -> _Signal:
        """A multi-channel equal-power panner."""
    kr = ar
PanAz: _PanAz
"""A multi-channel equal-power panner."""

class _PanB:
    """A 3D ambisonic B-format panner."""
    def ar(self, in_: Any = ..., azimuth: Any = 0, elevation: Any = 0, gain: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A 3D ambisonic B-format panner."""
    kr = ar
PanB: _PanB
"""A 3D ambisonic B-format panner."""

class _PanB2:
    """A 2D ambisonic b-format panner."""
    def ar(self, in_: Any = ..., azimuth: Any = 0, gain: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A 2D ambisonic b-format panner."""
    kr = ar
PanB2: _PanB2
"""A 2D ambisonic b-format panner."""

class _PanX:
    """Pans along a line of speakers."""
    def ar(self, numChans: Any, in_: Any, pos: Any = 0, level: Any = 1, width: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pans along a line of speakers."""
    kr = ar
PanX: _PanX
"""Pans along a line of speakers."""

class _PanX2D:
    """Pans over a grid of speakers."""
    def ar(self, numChansX: Any, numChansY: Any, in_: Any, posX: Any = 0, posY: Any = 0, level: Any = 1, widthX: Any = 2, widthY: Any = 2, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pans over a grid of speakers."""
    kr = ar
PanX2D: _PanX2D
"""Pans over a grid of speakers."""

class _PartConv:
    """Partitioned convolution, as for a reverb from an impulse response."""
    def ar(self, in_: Any = ..., fftsize: Any = ..., irbufnum: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., fft_size: Any = ..., buffer_id: Any = ...) -> _Signal:
        """Partitioned convolution, as for a reverb from an impulse response."""
    def calcBufSize(self, fftsize: Any, irbuffer: Any) -> int:
        """The frames that a buffer needs, to hold an impulse response's partitions."""
    def calcNumPartitions(self, fftsize: Any, irbuffer: Any) -> int:
        """How many partitions an impulse response takes. It is a buffer, or its number of frames."""
    new = ar
    def __call__(self, in_: Any = ..., fftsize: Any = ..., irbufnum: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ..., fft_size: Any = ..., buffer_id: Any = ...) -> _Signal:
        """Partitioned convolution, as for a reverb from an impulse response."""
PartConv: _PartConv
"""Partitioned convolution, as for a reverb from an impulse response."""

class _Pause:
    """Pauses the node at node_id when triggered by trigger."""
    def kr(self, gate: Any = ..., id: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ..., node_id: Any = ...) -> _Signal:
        """Pauses the node at node_id when triggered by trigger."""
    new = kr
    def __call__(self, gate: Any = ..., id: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ..., node_id: Any = ...) -> _Signal:
        """Pauses the node at node_id when triggered by trigger."""
Pause: _Pause
"""Pauses the node at node_id when triggered by trigger."""

class _PauseSelf:
    """Pauses its own synth on a trigger."""
    def kr(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ...) -> _Signal:
        """Pauses its own synth on a trigger."""
    new = kr
    def __call__(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ...) -> _Signal:
        """Pauses its own synth on a trigger."""
PauseSelf: _PauseSelf
"""Pauses its own synth on a trigger."""

class _PauseSelfWhenDone:
    """Pauses the enclosing synth when source sets its done flag."""
    def kr(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Pauses the enclosing synth when source sets its done flag."""
    new = kr
    def __call__(self, src: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Pauses the enclosing synth when source sets its done flag."""
PauseSelfWhenDone: _PauseSelfWhenDone
"""Pauses the enclosing synth when source sets its done flag."""

class _Peak:
    """Tracks peak signal amplitude."""
    def ar(self, in_: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 0) -> _Signal:
        """Tracks peak signal amplitude."""
    kr = ar
Peak: _Peak
"""Tracks peak signal amplitude."""

class _PeakEQ2:
    """A peaking EQ filter."""
    def ar(self, in_: Any, freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A peaking EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A peaking EQ filter."""
PeakEQ2: _PeakEQ2
"""A peaking EQ filter."""

class _PeakEQ4:
    """A peaking EQ filter."""
    def ar(self, in_: Any, freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A peaking EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 1200, rs: Any = 1, db: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A peaking EQ filter."""
PeakEQ4: _PeakEQ4
"""A peaking EQ filter."""

class _PeakFollower:
    """Tracks peak signal amplitude."""
    def ar(self, in_: Any = ..., decay: Any = 0.999, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Tracks peak signal amplitude."""
    kr = ar
PeakFollower: _PeakFollower
"""Tracks peak signal amplitude."""

class _Perlin3:
    """Perlin noise in three dimensions."""
    def ar(self, x: Any = 0, y: Any = 0, z: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Perlin noise in three dimensions."""
    kr = ar
Perlin3: _Perlin3
"""Perlin noise in three dimensions."""

class _PermMod:
    """Modulation that reorders chunks of samples."""
    def ar(self, in_: Any, freq: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples."""
PermMod: _PermMod
"""Modulation that reorders chunks of samples."""

class _PermModArray:
    """Modulation that reorders chunks of samples by a pattern."""
    def ar(self, in_: Any, freq: Any = 50, pattern: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples by a pattern."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 50, pattern: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples by a pattern."""
PermModArray: _PermModArray
"""Modulation that reorders chunks of samples by a pattern."""

class _PermModT:
    """Modulation that reorders chunks of samples."""
    def ar(self, in_: Any, outfreq: Any = 440, infreq: Any = 5000, mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples."""
    new = ar
    def __call__(self, in_: Any, outfreq: Any = 440, infreq: Any = 5000, mul: Any = 1, add: Any = 0) -> _Signal:
        """Modulation that reorders chunks of samples."""
PermModT: _PermModT
"""Modulation that reorders chunks of samples."""

class _Phasor:
    """A resettable linear ramp between two levels."""
    def ar(self, trig: Any = 0, rate: Any = 1, start: Any = 0, end: Any = 1, resetPos: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0, stop: Any = 1, reset_pos: Any = 0) -> _Signal:
        """A resettable linear ramp between two levels."""
    kr = ar
Phasor: _Phasor
"""A resettable linear ramp between two levels."""

class _PingPong:
    """A delay whose echoes move from channel to channel."""
    def ar(self, bufnum: Any = 0, inputs: Any = ..., delayTime: Any = ..., feedback: Any = 0.7, rotate: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, sources: Any = ..., delay_time: Any = ...) -> _Signal:
        """A delay whose echoes move from channel to channel."""
    new = ar
    def __call__(self, bufnum: Any = 0, inputs: Any = ..., delayTime: Any = ..., feedback: Any = 0.7, rotate: Any = 1, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, sources: Any = ..., delay_time: Any = ...) -> _Signal:
        """A delay whose echoes move from channel to channel."""
PingPong: _PingPong
"""A delay whose echoes move from channel to channel."""

class _PinkNoise:
    """A pink noise UGen."""
    def ar(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A pink noise UGen."""
    kr = ar
PinkNoise: _PinkNoise
"""A pink noise UGen."""

class _Pitch:
    """An autocorrelation pitch follower."""
    def kr(self, in_: Any = ..., initFreq: Any = 440, minFreq: Any = 60, maxFreq: Any = 4000, execFreq: Any = 100, maxBinsPerOctave: Any = 16, median: Any = 1, ampThreshold: Any = 0.01, peakThreshold: Any = 0.5, downSample: Any = 1, clar: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., initial_frequency: Any = 440, min_frequency: Any = 60, max_frequency: Any = 4000, exec_frequency: Any = 100, max_bins_per_octave: Any = 16, amplitude_threshold: Any = 0.01, peak_threshold: Any = 0.5, down_sample_factor: Any = 1, clarity: Any = 0) -> _Signal:
        """An autocorrelation pitch follower."""
    new = kr
    def __call__(self, in_: Any = ..., initFreq: Any = 440, minFreq: Any = 60, maxFreq: Any = 4000, execFreq: Any = 100, maxBinsPerOctave: Any = 16, median: Any = 1, ampThreshold: Any = 0.01, peakThreshold: Any = 0.5, downSample: Any = 1, clar: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., initial_frequency: Any = 440, min_frequency: Any = 60, max_frequency: Any = 4000, exec_frequency: Any = 100, max_bins_per_octave: Any = 16, amplitude_threshold: Any = 0.01, peak_threshold: Any = 0.5, down_sample_factor: Any = 1, clarity: Any = 0) -> _Signal:
        """An autocorrelation pitch follower."""
Pitch: _Pitch
"""An autocorrelation pitch follower."""

class _PitchShift:
    """A pitch shift UGen."""
    def ar(self, in_: Any = ..., windowSize: Any = 0.2, pitchRatio: Any = 1, pitchDispersion: Any = 0, timeDispersion: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., window_size: Any = 0.2, pitch_ratio: Any = 1, pitch_dispersion: Any = 0, time_dispersion: Any = 0) -> _Signal:
        """A pitch shift UGen."""
    new = ar
    def __call__(self, in_: Any = ..., windowSize: Any = 0.2, pitchRatio: Any = 1, pitchDispersion: Any = 0, timeDispersion: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., window_size: Any = 0.2, pitch_ratio: Any = 1, pitch_dispersion: Any = 0, time_dispersion: Any = 0) -> _Signal:
        """A pitch shift UGen."""
PitchShift: _PitchShift
"""A pitch shift UGen."""

class _PlaneTree:
    """Classifies a point by a tree of hyperplanes in a buffer."""
    def kr(self, treebuf: Any, in_: Any, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Classifies a point by a tree of hyperplanes in a buffer."""
    new = kr
    def __call__(self, treebuf: Any, in_: Any, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Classifies a point by a tree of hyperplanes in a buffer."""
PlaneTree: _PlaneTree
"""Classifies a point by a tree of hyperplanes in a buffer."""

class _PlayBuf:
    """A sample playback oscillator."""
    def ar(self, numChannels: Any = 1, bufnum: Any = 0, rate: Any = 1, trigger: Any = 1, startPos: Any = 0, loop: Any = 0, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0, start_position: Any = 0, done_action: Any = 0) -> _Signal:
        """A sample playback oscillator."""
    kr = ar
PlayBuf: _PlayBuf
"""A sample playback oscillator."""

class _Pluck:
    """A Karplus-Strong plucked string."""
    def ar(self, in_: Any = ..., trig: Any = 1, maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, coef: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 1, maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1, coefficient: Any = 0.5) -> _Signal:
        """A Karplus-Strong plucked string."""
    new = ar
    def __call__(self, in_: Any = ..., trig: Any = 1, maxdelaytime: Any = 0.2, delaytime: Any = 0.2, decaytime: Any = 1, coef: Any = 0.5, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 1, maximum_delay_time: Any = 0.2, delay_time: Any = 0.2, decay_time: Any = 1, coefficient: Any = 0.5) -> _Signal:
        """A Karplus-Strong plucked string."""
Pluck: _Pluck
"""A Karplus-Strong plucked string."""

class _Poll:
    """A UGen poller."""
    def ar(self, trig: Any = ..., in_: Any = ..., label: Any = 'Poll', trigid: Any = -1, mul: Any = 1, add: Any = 0, *, trigger: Any = ..., source: Any = ..., trigger_id: Any = -1) -> _Signal:
        """A UGen poller."""
    kr = ar
    new = ar
    def __call__(self, trig: Any = ..., in_: Any = ..., label: Any = 'Poll', trigid: Any = -1, mul: Any = 1, add: Any = 0, *, trigger: Any = ..., source: Any = ..., trigger_id: Any = -1) -> _Signal:
        """A UGen poller."""
Poll: _Poll
"""A UGen poller."""

class _PosRatio:
    """A measure of how much of a signal is positive."""
    def ar(self, in_: Any, period: Any = 100, thresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A measure of how much of a signal is positive."""
    new = ar
    def __call__(self, in_: Any, period: Any = 100, thresh: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A measure of how much of a signal is positive."""
PosRatio: _PosRatio
"""A measure of how much of a signal is positive."""

class _PrintVal:
    """Prints a value every so many blocks."""
    def kr(self, in_: Any, numblocks: Any = 100, id: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Prints a value every so many blocks."""
    new = kr
    def __call__(self, in_: Any, numblocks: Any = 100, id: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Prints a value every so many blocks."""
PrintVal: _PrintVal
"""Prints a value every so many blocks."""

class _Pulse:
    """A band-limited pulse or square oscillator."""
    def ar(self, freq: Any = 440, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 440) -> _Signal:
        """A band-limited pulse or square oscillator."""
    kr = ar
Pulse: _Pulse
"""A band-limited pulse or square oscillator."""

class _PulseCount:
    """Counts triggers."""
    def ar(self, trig: Any = 0, reset: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """Counts triggers."""
    kr = ar
PulseCount: _PulseCount
"""Counts triggers."""

class _PulseDPW:
    """A cheap pulse or square oscillator with little aliasing."""
    def ar(self, freq: Any = 440, width: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """A cheap pulse or square oscillator with little aliasing."""
    kr = ar
PulseDPW: _PulseDPW
"""A cheap pulse or square oscillator with little aliasing."""

class _PulseDivider:
    """Passes one trigger in so many."""
    def ar(self, trig: Any = 0, div: Any = 2, start: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0, division: Any = 2) -> _Signal:
        """Passes one trigger in so many."""
    kr = ar
PulseDivider: _PulseDivider
"""Passes one trigger in so many."""

class _Qitch:
    """Pitch tracking by a constant-Q transform."""
    def kr(self, in_: Any = 0, databufnum: Any = ..., ampThreshold: Any = 0.01, algoflag: Any = 1, ampbufnum: Any = -1, minfreq: Any = 0, maxfreq: Any = 2500, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pitch tracking by a constant-Q transform."""
    new = kr
    def __call__(self, in_: Any = 0, databufnum: Any = ..., ampThreshold: Any = 0.01, algoflag: Any = 1, ampbufnum: Any = -1, minfreq: Any = 0, maxfreq: Any = 2500, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pitch tracking by a constant-Q transform."""
Qitch: _Qitch
"""Pitch tracking by a constant-Q transform."""

class _QuadC:
    """A cubic-interpolating general quadratic map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating general quadratic map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A cubic-interpolating general quadratic map chaotic generator."""
QuadC: _QuadC
"""A cubic-interpolating general quadratic map chaotic generator."""

class _QuadL:
    """A linear-interpolating general quadratic map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating general quadratic map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating general quadratic map chaotic generator."""
QuadL: _QuadL
"""A linear-interpolating general quadratic map chaotic generator."""

class _QuadN:
    """A non-interpolating general quadratic map chaotic generator."""
    def ar(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating general quadratic map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 1, b: Any = -1, c: Any = -0.75, xi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating general quadratic map chaotic generator."""
QuadN: _QuadN
"""A non-interpolating general quadratic map chaotic generator."""

class _RBJHighShelf:
    """A biquad shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
RBJHighShelf: _RBJHighShelf
"""A biquad shelving EQ filter."""

class _RBJLowShelf:
    """A biquad shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, shelfslope: Any = 1, dbgain: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad shelving EQ filter."""
RBJLowShelf: _RBJLowShelf
"""A biquad shelving EQ filter."""

class _RBJNotch:
    """A biquad notch filter."""
    def ar(self, in_: Any, freq: Any = 440, rq: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad notch filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, rq: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """A biquad notch filter."""
RBJNotch: _RBJNotch
"""A biquad notch filter."""

class _RHPF:
    """A resonant highpass filter UGen."""
    def ar(self, in_: Any = ..., freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A resonant highpass filter UGen."""
    kr = ar
RHPF: _RHPF
"""A resonant highpass filter UGen."""

class _RLPF:
    """A resonant lowpass filter UGen."""
    def ar(self, in_: Any = ..., freq: Any = 440, rq: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A resonant lowpass filter UGen."""
    kr = ar
RLPF: _RLPF
"""A resonant lowpass filter UGen."""

class _RLPFD:
    """A TB-303 style resonant low-pass filter with distortion."""
    def ar(self, in_: Any, ffreq: Any = 440, res: Any = 0, dist: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A TB-303 style resonant low-pass filter with distortion."""
    kr = ar
RLPFD: _RLPFD
"""A TB-303 style resonant low-pass filter with distortion."""

class _RMEQ:
    """A Regalia-Mitra peaking EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, rq: Any = 0.1, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra peaking EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, rq: Any = 0.1, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra peaking EQ filter."""
RMEQ: _RMEQ
"""A Regalia-Mitra peaking EQ filter."""

class _RMS:
    """The RMS level of a signal."""
    def ar(self, in_: Any, lpFreq: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """The RMS level of a signal."""
    kr = ar
RMS: _RMS
"""The RMS level of a signal."""

class _RMShelf:
    """A Regalia-Mitra shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra shelving EQ filter."""
RMShelf: _RMShelf
"""A Regalia-Mitra shelving EQ filter."""

class _RMShelf2:
    """A Regalia-Mitra shelving EQ filter."""
    def ar(self, in_: Any, freq: Any = 440, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra shelving EQ filter."""
    new = ar
    def __call__(self, in_: Any, freq: Any = 440, k: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Regalia-Mitra shelving EQ filter."""
RMShelf2: _RMShelf2
"""A Regalia-Mitra shelving EQ filter."""

class _RadiansPerSample:
    """A radians-per-sample info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A radians-per-sample info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A radians-per-sample info UGen."""
RadiansPerSample: _RadiansPerSample
"""A radians-per-sample info UGen."""

class _Ramp:
    """Breaks a continuous signal into line segments."""
    def ar(self, in_: Any = ..., lagTime: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., lag_time: Any = 0.1) -> _Signal:
        """Breaks a continuous signal into line segments."""
    kr = ar
Ramp: _Ramp
"""Breaks a continuous signal into line segments."""

class _Rand:
    """A uniform random distribution."""
    def ir(self, lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A uniform random distribution."""
    new = ir
    def __call__(self, lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A uniform random distribution."""
Rand: _Rand
"""A uniform random distribution."""

class _RandID:
    """Sets the synth's random generator ID."""
    def ir(self, id: Any = 0, mul: Any = 1, add: Any = 0, *, rand_id: Any = 0) -> _Signal:
        """Sets the synth's random generator ID."""
    kr = ir
RandID: _RandID
"""Sets the synth's random generator ID."""

class _RandSeed:
    """Sets the synth's random generator seed."""
    def ar(self, trig: Any = 0, seed: Any = 56789, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """Sets the synth's random generator seed."""
    ir = ar
    kr = ar
RandSeed: _RandSeed
"""Sets the synth's random generator seed."""

class _RecordBuf:
    """Records or overdubs into a buffer."""
    def ar(self, inputArray: Any = ..., bufnum: Any = 0, offset: Any = 0, recLevel: Any = 1, preLevel: Any = 0, run: Any = 1, loop: Any = 1, trigger: Any = 1, doneAction: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., buffer_id: Any = 0, record_level: Any = 1, preexisting_level: Any = 0, done_action: Any = 0) -> _Signal:
        """Records or overdubs into a buffer."""
    kr = ar
RecordBuf: _RecordBuf
"""Records or overdubs into a buffer."""

from supercollider_toolkit.ugens.makers import Ref as Ref

class _ReplaceOut:
    """An overwriting bus output UGen."""
    def ar(self, bus: Any = 0, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """An overwriting bus output UGen."""
    kr = ar
ReplaceOut: _ReplaceOut
"""An overwriting bus output UGen."""

class _Resonz:
    """A resonant band-pass filter."""
    def ar(self, in_: Any = 0, freq: Any = 440, bwr: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = 0, frequency: Any = 440, reciprocal_of_q: Any = 1) -> _Signal:
        """A resonant band-pass filter."""
    kr = ar
Resonz: _Resonz
"""A resonant band-pass filter."""

class _Ringz:
    """A ringing filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, decaytime: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440, decay_time: Any = 1) -> _Signal:
        """A ringing filter."""
    kr = ar
Ringz: _Ringz
"""A ringing filter."""

class _RosslerL:
    """Chaos from the Rossler attractor."""
    def ar(self, freq: Any = 22050, a: Any = 0.2, b: Any = 0.2, c: Any = 5.7, h: Any = 0.05, xi: Any = 0.1, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Rossler attractor."""
    new = ar
    def __call__(self, freq: Any = 22050, a: Any = 0.2, b: Any = 0.2, c: Any = 5.7, h: Any = 0.05, xi: Any = 0.1, yi: Any = 0, zi: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the Rossler attractor."""
RosslerL: _RosslerL
"""Chaos from the Rossler attractor."""

class _Rotate:
    """Rotates an ambisonic field."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, rotate: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Rotates an ambisonic field."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, rotate: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Rotates an ambisonic field."""
Rotate: _Rotate
"""Rotates an ambisonic field."""

class _Rotate2:
    """Equal-power sound-field rotator."""
    def ar(self, x: Any, y: Any, pos: Any = 0, mul: Any = 1, add: Any = 0, *, position: Any = 0) -> _Signal:
        """Equal-power sound-field rotator."""
    kr = ar
Rotate2: _Rotate2
"""Equal-power sound-field rotator."""

class _RunningMax:
    """Tracks maximum signal amplitude."""
    def ar(self, in_: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 0) -> _Signal:
        """Tracks maximum signal amplitude."""
    kr = ar
RunningMax: _RunningMax
"""Tracks maximum signal amplitude."""

class _RunningMin:
    """Tracks minimum signal amplitude."""
    def ar(self, in_: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., trigger: Any = 0) -> _Signal:
        """Tracks minimum signal amplitude."""
    kr = ar
RunningMin: _RunningMin
"""Tracks minimum signal amplitude."""

class _RunningSum:
    """Tracks running sum over n frames."""
    def ar(self, in_: Any = ..., numsamp: Any = 40, mul: Any = 1, add: Any = 0, *, source: Any = ..., sample_count: Any = 40) -> _Signal:
        """Tracks running sum over n frames."""
    kr = ar
    def rms(self, in_: Any, numsamp: Any = 40) -> _Signal:
        """The root mean square of the last so many samples."""
RunningSum: _RunningSum
"""Tracks running sum over n frames."""

class _SLOnset:
    """Onset detection by amplitude."""
    def kr(self, input: Any, memorysize1: Any = 20, before: Any = 5, after: Any = 5, threshold: Any = 10, hysteresis: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """Onset detection by amplitude."""
    new = kr
    def __call__(self, input: Any, memorysize1: Any = 20, before: Any = 5, after: Any = 5, threshold: Any = 10, hysteresis: Any = 10, mul: Any = 1, add: Any = 0) -> _Signal:
        """Onset detection by amplitude."""
SLOnset: _SLOnset
"""Onset detection by amplitude."""

class _SMS:
    """Spectral modelling: resynthesises a signal as sines and a residual."""
    def ar(self, input: Any, maxpeaks: Any = 80, currentpeaks: Any = 80, tolerance: Any = 4, noisefloor: Any = 0.2, freqmult: Any = 1, freqadd: Any = 0, formantpreserve: Any = 0, useifft: Any = 0, ampmult: Any = 1, graphicsbufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Spectral modelling: resynthesises a signal as sines and a residual."""
    new = ar
    def __call__(self, input: Any, maxpeaks: Any = 80, currentpeaks: Any = 80, tolerance: Any = 4, noisefloor: Any = 0.2, freqmult: Any = 1, freqadd: Any = 0, formantpreserve: Any = 0, useifft: Any = 0, ampmult: Any = 1, graphicsbufnum: Any = -1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Spectral modelling: resynthesises a signal as sines and a residual."""
SMS: _SMS
"""Spectral modelling: resynthesises a signal as sines and a residual."""

class _SOMAreaWr:
    """Writes to an area of a self-organising map."""
    def kr(self, bufnum: Any, inputdata: Any, coords: Any, netsize: Any = 10, numdims: Any = 2, nhood: Any = 0.5, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes to an area of a self-organising map."""
    new = kr
    def __call__(self, bufnum: Any, inputdata: Any, coords: Any, netsize: Any = 10, numdims: Any = 2, nhood: Any = 0.5, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Writes to an area of a self-organising map."""
SOMAreaWr: _SOMAreaWr
"""Writes to an area of a self-organising map."""

class _SOMRd:
    """Finds a point in a self-organising map."""
    def ar(self, bufnum: Any, inputdata: Any, netsize: Any = 10, numdims: Any = 2, gate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Finds a point in a self-organising map."""
    kr = ar
SOMRd: _SOMRd
"""Finds a point in a self-organising map."""

class _SOMTrain:
    """Trains a self-organising map."""
    def kr(self, bufnum: Any, inputdata: Any, netsize: Any = 10, numdims: Any = 2, traindur: Any = 5000, nhood: Any = 0.5, gate: Any = 1, initweight: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Trains a self-organising map."""
    new = kr
    def __call__(self, bufnum: Any, inputdata: Any, netsize: Any = 10, numdims: Any = 2, traindur: Any = 5000, nhood: Any = 0.5, gate: Any = 1, initweight: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Trains a self-organising map."""
SOMTrain: _SOMTrain
"""Trains a self-organising map."""

class _SOS:
    """A second-order filter section."""
    def ar(self, in_: Any = ..., a0: Any = 0, a1: Any = 0, a2: Any = 0, b1: Any = 0, b2: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., a_0: Any = 0, a_1: Any = 0, a_2: Any = 0, b_1: Any = 0, b_2: Any = 0) -> _Signal:
        """A second-order filter section."""
    kr = ar
SOS: _SOS
"""A second-order filter section."""

class _SVF:
    """A resonant state-variable filter: low-pass, band-pass, high-pass, notch and peak."""
    def ar(self, signal: Any, cutoff: Any = 2200, res: Any = 0.1, lowpass: Any = 1, bandpass: Any = 0, highpass: Any = 0, notch: Any = 0, peak: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A resonant state-variable filter: low-pass, band-pass, high-pass, notch and peak."""
    kr = ar
SVF: _SVF
"""A resonant state-variable filter: low-pass, band-pass, high-pass, notch and peak."""

class _SampleDur:
    """A sample duration info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sample duration info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sample duration info UGen."""
SampleDur: _SampleDur
"""A sample duration info UGen."""

class _SampleRate:
    """A sample-rate info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sample-rate info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sample-rate info UGen."""
SampleRate: _SampleRate
"""A sample-rate info UGen."""

class _Sanitize:
    """Remove infinity, NaN, and denormals."""
    def ar(self, in_: Any = ..., replace: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Remove infinity, NaN, and denormals."""
    kr = ar
Sanitize: _Sanitize
"""Remove infinity, NaN, and denormals."""

class _Saw:
    """A band-limited sawtooth oscillator UGen."""
    def ar(self, freq: Any = 440, mul: Any = 1, add: Any = 0, *, frequency: Any = 440) -> _Signal:
        """A band-limited sawtooth oscillator UGen."""
    kr = ar
Saw: _Saw
"""A band-limited sawtooth oscillator UGen."""

class _SawDPW:
    """A cheap sawtooth oscillator with little aliasing."""
    def ar(self, freq: Any = 440, iphase: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A cheap sawtooth oscillator with little aliasing."""
    kr = ar
SawDPW: _SawDPW
"""A cheap sawtooth oscillator with little aliasing."""

class _Schmidt:
    """A Schmidt trigger."""
    def ar(self, in_: Any = ..., lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """A Schmidt trigger."""
    ir = ar
    kr = ar
Schmidt: _Schmidt
"""A Schmidt trigger."""

class _ScopeOut:
    """Utility UGen for scope output on remote servers."""
    def ar(self, inputArray: Any = ..., bufnum: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., buffer_id: Any = 0) -> _Signal:
        """Utility UGen for scope output on remote servers."""
    kr = ar
ScopeOut: _ScopeOut
"""Utility UGen for scope output on remote servers."""

class _ScopeOut2:
    """Utility UGen for scope output on local servers."""
    def ar(self, inputArray: Any = ..., scopeNum: Any = 0, maxFrames: Any = 4096, scopeFrames: Any = None, mul: Any = 1, add: Any = 0, *, source: Any = ..., scope_id: Any = 0, max_frames: Any = 4096, scope_frames: Any = None) -> _Signal:
        """Utility UGen for scope output on local servers."""
    kr = ar
ScopeOut2: _ScopeOut2
"""Utility UGen for scope output on local servers."""

class _Select:
    """A signal selector."""
    def ar(self, which: Any = ..., array: Any = ..., mul: Any = 1, add: Any = 0, *, selector: Any = ..., sources: Any = ...) -> _Signal:
        """A signal selector."""
    kr = ar
Select: _Select
"""A signal selector."""

class _SelectX:
    """An equal-power crossfade along a list of signals."""
    def ar(self, which: Any = ..., array: Any = ..., mul: Any = 1, add: Any = 0, wrap: Any = 1, *, selector: Any = ..., sources: Any = ...) -> _Signal:
        """An equal-power crossfade along a list of signals."""
    kr = ar
SelectX: _SelectX
"""An equal-power crossfade along a list of signals."""

class _SelectXFocus:
    """A crossfade along a list of signals, with a width."""
    def ar(self, which: Any = ..., array: Any = ..., focus: Any = 1, wrap: Any = False, mul: Any = 1, add: Any = 0, *, selector: Any = ..., sources: Any = ...) -> _Signal:
        """A crossfade along a list of signals, with a width."""
    kr = ar
    new = ar
    def __call__(self, which: Any = ..., array: Any = ..., focus: Any = 1, wrap: Any = False, mul: Any = 1, add: Any = 0, *, selector: Any = ..., sources: Any = ...) -> _Signal:
        """A crossfade along a list of signals, with a width."""
SelectXFocus: _SelectXFocus
"""A crossfade along a list of signals, with a width."""

class _SendPeakRMS:
    """Reports a signal's peak and RMS levels to clients."""
    def ar(self, sig: Any = ..., replyRate: Any = 20, peakLag: Any = 3, cmdName: Any = '/reply', replyID: Any = -1, mul: Any = 1, add: Any = 0, *, source: Any = ..., reply_rate: Any = 20, peak_lag: Any = 3, command_name: Any = '/reply', reply_id: Any = -1) -> _Signal:
        """Reports a signal's peak and RMS levels to clients."""
    kr = ar
SendPeakRMS: _SendPeakRMS
"""Reports a signal's peak and RMS levels to clients."""

class _SendReply:
    """Sends values to clients on a trigger."""
    def ar(self, trig: Any = 0, cmdName: Any = '/reply', values: Any = ..., replyID: Any = -1, mul: Any = 1, add: Any = 0, *, trigger: Any = 0, command_name: Any = '/reply', source: Any = ..., reply_id: Any = -1) -> _Signal:
        """Sends values to clients on a trigger."""
    kr = ar
SendReply: _SendReply
"""Sends values to clients on a trigger."""

class _SendTrig:
    """Sends one value to clients on a trigger."""
    def ar(self, in_: Any = ..., id: Any = 0, value: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = ..., id_: Any = 0) -> _Signal:
        """Sends one value to clients on a trigger."""
    kr = ar
SendTrig: _SendTrig
"""Sends one value to clients on a trigger."""

class _SensoryDissonance:
    """The roughness of an FFT chain's partials."""
    def kr(self, fft: Any, maxpeaks: Any = 100, peakthreshold: Any = 0.1, norm: Any = None, clamp: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The roughness of an FFT chain's partials."""
    new = kr
    def __call__(self, fft: Any, maxpeaks: Any = 100, peakthreshold: Any = 0.1, norm: Any = None, clamp: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The roughness of an FFT chain's partials."""
SensoryDissonance: _SensoryDissonance
"""The roughness of an FFT chain's partials."""

class _SetBuf:
    """Fills a buffer as the synth starts."""
    def ir(self, buf: Any = ..., values: Any = ..., offset: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """Fills a buffer as the synth starts."""
    new = ir
    def __call__(self, buf: Any = ..., values: Any = ..., offset: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ...) -> _Signal:
        """Fills a buffer as the synth starts."""
SetBuf: _SetBuf
"""Fills a buffer as the synth starts."""

class _SetResetFF:
    """A flip-flop that one trigger sets and another resets."""
    def ar(self, trig: Any = 0, reset: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """A flip-flop that one trigger sets and another resets."""
    kr = ar
SetResetFF: _SetResetFF
"""A flip-flop that one trigger sets and another resets."""

class _Shaper:
    """A waveshaper, for distortion by a table."""
    def ar(self, bufnum: Any = ..., in_: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = 0) -> _Signal:
        """A waveshaper, for distortion by a table."""
    kr = ar
Shaper: _Shaper
"""A waveshaper, for distortion by a table."""

class _Sieve1:
    """Impulses by the probabilities in a buffer."""
    def ar(self, bufnum: Any, gap: Any = 2, alternate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Impulses by the probabilities in a buffer."""
    kr = ar
Sieve1: _Sieve1
"""Impulses by the probabilities in a buffer."""

class _Silence:
    """An audio-rate silence pseudo-UGen."""
    def ar(self, channel_count: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An audio-rate silence pseudo-UGen."""
    new = ar
    def __call__(self, channel_count: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An audio-rate silence pseudo-UGen."""
Silence: _Silence
"""An audio-rate silence pseudo-UGen."""

class _Silent:
    """Channels of silence."""
    def ar(self, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """Channels of silence."""
    new = ar
    def __call__(self, numChannels: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1) -> _Signal:
        """Channels of silence."""
Silent: _Silent
"""Channels of silence."""

class _SinGrain:
    """Granular synthesis with sine grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
SinGrain: _SinGrain
"""Granular synthesis with sine grains."""

class _SinGrainB:
    """Granular synthesis with sine grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
SinGrainB: _SinGrainB
"""Granular synthesis with sine grains."""

class _SinGrainBBF:
    """Granular synthesis with sine grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf: Any = ..., azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
SinGrainBBF: _SinGrainBBF
"""Granular synthesis with sine grains, in ambisonic B-format."""

class _SinGrainBF:
    """Granular synthesis with sine grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
SinGrainBF: _SinGrainBF
"""Granular synthesis with sine grains, in ambisonic B-format."""

class _SinGrainI:
    """Granular synthesis with sine grains."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains."""
SinGrainI: _SinGrainI
"""Granular synthesis with sine grains."""

class _SinGrainIBF:
    """Granular synthesis with sine grains, in ambisonic B-format."""
    def ar(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
    new = ar
    def __call__(self, trigger: Any = 0, dur: Any = 1, freq: Any = 440, envbuf1: Any = ..., envbuf2: Any = ..., ifac: Any = 0.5, azimuth: Any = 0, elevation: Any = 0, rho: Any = 1, wComp: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular synthesis with sine grains, in ambisonic B-format."""
SinGrainIBF: _SinGrainIBF
"""Granular synthesis with sine grains, in ambisonic B-format."""

class _SinOsc:
    """A sine oscillator."""
    def ar(self, freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440) -> _Signal:
        """A sine oscillator."""
    kr = ar
SinOsc: _SinOsc
"""A sine oscillator."""

class _SinOscFB:
    """A sine oscillator with phase feedback."""
    def ar(self, freq: Any = 440, feedback: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440) -> _Signal:
        """A sine oscillator with phase feedback."""
    kr = ar
SinOscFB: _SinOscFB
"""A sine oscillator with phase feedback."""

class _SinTone:
    """A sine oscillator for a fixed frequency."""
    def ar(self, freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sine oscillator for a fixed frequency."""
    new = ar
    def __call__(self, freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A sine oscillator for a fixed frequency."""
SinTone: _SinTone
"""A sine oscillator for a fixed frequency."""

class _SineShaper:
    """Waveshaping distortion by a sine."""
    def ar(self, in_: Any, limit: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Waveshaping distortion by a sine."""
    new = ar
    def __call__(self, in_: Any, limit: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Waveshaping distortion by a sine."""
SineShaper: _SineShaper
"""Waveshaping distortion by a sine."""

class _SkipNeedle:
    """An index that skips, like a needle on a scratched record."""
    def ar(self, range: Any = 44100, rate: Any = 10, offset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An index that skips, like a needle on a scratched record."""
    new = ar
    def __call__(self, range: Any = 44100, rate: Any = 10, offset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An index that skips, like a needle on a scratched record."""
SkipNeedle: _SkipNeedle
"""An index that skips, like a needle on a scratched record."""

class _Slew:
    """A slew rate limiter."""
    def ar(self, in_: Any = ..., up: Any = 1, dn: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., down: Any = 1) -> _Signal:
        """A slew rate limiter."""
    kr = ar
Slew: _Slew
"""A slew rate limiter."""

class _Slope:
    """Calculates slope of signal."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """Calculates slope of signal."""
    kr = ar
Slope: _Slope
"""Calculates slope of signal."""

class _SmoothDecimator:
    """Lowers the sample rate, with smoothing."""
    def ar(self, in_: Any, rate: Any = 44100, smoothing: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Lowers the sample rate, with smoothing."""
    new = ar
    def __call__(self, in_: Any, rate: Any = 44100, smoothing: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Lowers the sample rate, with smoothing."""
SmoothDecimator: _SmoothDecimator
"""Lowers the sample rate, with smoothing."""

class _SoftClipAmp:
    """Gain, and then soft clipping distortion."""
    def ar(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then soft clipping distortion."""
    new = ar
    def __call__(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then soft clipping distortion."""
SoftClipAmp: _SoftClipAmp
"""Gain, and then soft clipping distortion."""

class _SoftClipAmp4:
    """Gain, and then oversampled soft clipping distortion."""
    def ar(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then oversampled soft clipping distortion."""
    new = ar
    def __call__(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then oversampled soft clipping distortion."""
SoftClipAmp4: _SoftClipAmp4
"""Gain, and then oversampled soft clipping distortion."""

class _SoftClipAmp8:
    """Gain, and then oversampled soft clipping distortion."""
    def ar(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then oversampled soft clipping distortion."""
    new = ar
    def __call__(self, in_: Any, pregain: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Gain, and then oversampled soft clipping distortion."""
SoftClipAmp8: _SoftClipAmp8
"""Gain, and then oversampled soft clipping distortion."""

class _SoftClipper4:
    """Oversampled soft clipping distortion."""
    def ar(self, in_: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled soft clipping distortion."""
    new = ar
    def __call__(self, in_: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled soft clipping distortion."""
SoftClipper4: _SoftClipper4
"""Oversampled soft clipping distortion."""

class _SoftClipper8:
    """Oversampled soft clipping distortion."""
    def ar(self, in_: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled soft clipping distortion."""
    new = ar
    def __call__(self, in_: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Oversampled soft clipping distortion."""
SoftClipper8: _SoftClipper8
"""Oversampled soft clipping distortion."""

class _SortBuf:
    """Plays a buffer while it sorts its samples."""
    def ar(self, bufnum: Any = 0, sortrate: Any = 10, reset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a buffer while it sorts its samples."""
    new = ar
    def __call__(self, bufnum: Any = 0, sortrate: Any = 10, reset: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a buffer while it sorts its samples."""
SortBuf: _SortBuf
"""Plays a buffer while it sorts its samples."""

class _SoundIn:
    """The sound card's audio input, such as a microphone."""
    def ar(self, bus: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The sound card's audio input, such as a microphone."""
    new = ar
    def __call__(self, bus: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The sound card's audio input, such as a microphone."""
SoundIn: _SoundIn
"""The sound card's audio input, such as a microphone."""

class _SpecCentroid:
    """A spectral centroid measure."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A spectral centroid measure."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A spectral centroid measure."""
SpecCentroid: _SpecCentroid
"""A spectral centroid measure."""

class _SpecFlatness:
    """A spectral flatness measure."""
    def kr(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A spectral flatness measure."""
    new = kr
    def __call__(self, buffer: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ...) -> _Signal:
        """A spectral flatness measure."""
SpecFlatness: _SpecFlatness
"""A spectral flatness measure."""

class _SpecPcile:
    """The frequency below which a share of the spectrum lies."""
    def kr(self, buffer: Any = ..., fraction: Any = 0.5, interpolate: Any = 0, binout: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., bin_out: Any = 0) -> _Signal:
        """The frequency below which a share of the spectrum lies."""
    new = kr
    def __call__(self, buffer: Any = ..., fraction: Any = 0.5, interpolate: Any = 0, binout: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., bin_out: Any = 0) -> _Signal:
        """The frequency below which a share of the spectrum lies."""
SpecPcile: _SpecPcile
"""The frequency below which a share of the spectrum lies."""

class _SpectralEntropy:
    """The spectral entropy in each band of an FFT chain."""
    def kr(self, fft: Any, fftsize: Any = 2048, numbands: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral entropy in each band of an FFT chain."""
    new = kr
    def __call__(self, fft: Any, fftsize: Any = 2048, numbands: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The spectral entropy in each band of an FFT chain."""
SpectralEntropy: _SpectralEntropy
"""The spectral entropy in each band of an FFT chain."""

class _Splay:
    """Spreads channels across the stereo field."""
    def ar(self, inArray: Any = ..., spread: Any = 1, level: Any = 1, center: Any = 0, levelComp: Any = True, mul: Any = 1, add: Any = 0, *, source: Any = ..., normalize: Any = True) -> _Signal:
        """Spreads channels across the stereo field."""
    def arFill(self, n: Any, function: Any, spread: Any = 1, level: Any = 1, center: Any = 0, levelComp: Any = True) -> _Signal:
        """Spread what `function(index)` gives for each index."""
    kr = ar
Splay: _Splay
"""Spreads channels across the stereo field."""

class _SplayAz:
    """Spreads channels around a ring of speakers."""
    def ar(self, numChans: Any = 4, inArray: Any = ..., spread: Any = 1, level: Any = 1, width: Any = 2, center: Any = 0, orientation: Any = 0.5, levelComp: Any = True, mul: Any = 1, add: Any = 0, *, channel_count: Any = 4, source: Any = ..., normalize: Any = True) -> _Signal:
        """Spreads channels around a ring of speakers."""
    def arFill(self, numChans: Any, n: Any, function: Any, spread: Any = 1, level: Any = 1, width: Any = 2, center: Any = 0, orientation: Any = 0.5, levelComp: Any = True) -> _Signal:
        """Spread what `function(index)` gives for each index round a ring."""
    kr = ar
SplayAz: _SplayAz
"""Spreads channels around a ring of speakers."""

class _SplayZ:
    """Spreads channels around a ring of speakers: an old form of SplayAz."""
    def ar(self, numChans: Any = 4, inArray: Any = ..., spread: Any = 1, level: Any = 1, width: Any = 2, center: Any = 0, orientation: Any = 0.5, levelComp: Any = True, mul: Any = 1, add: Any = 0, *, channel_count: Any = 4, source: Any = ..., normalize: Any = True) -> _Signal:
        """Spreads channels around a ring of speakers: an old form of SplayAz."""
    new = ar
    def __call__(self, numChans: Any = 4, inArray: Any = ..., spread: Any = 1, level: Any = 1, width: Any = 2, center: Any = 0, orientation: Any = 0.5, levelComp: Any = True, mul: Any = 1, add: Any = 0, *, channel_count: Any = 4, source: Any = ..., normalize: Any = True) -> _Signal:
        """Spreads channels around a ring of speakers: an old form of SplayAz."""
SplayZ: _SplayZ
"""Spreads channels around a ring of speakers: an old form of SplayAz."""

class _Spreader:
    """Spreads a signal's frequencies across the stereo field."""
    def ar(self, in_: Any, theta: Any = 1.5708, filtsPerOctave: Any = 8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Spreads a signal's frequencies across the stereo field."""
    new = ar
    def __call__(self, in_: Any, theta: Any = 1.5708, filtsPerOctave: Any = 8, mul: Any = 1, add: Any = 0) -> _Signal:
        """Spreads a signal's frequencies across the stereo field."""
Spreader: _Spreader
"""Spreads a signal's frequencies across the stereo field."""

class _Spring:
    """A resonating spring physical model."""
    def ar(self, in_: Any = ..., spring: Any = 1, damp: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = ..., damping: Any = 0) -> _Signal:
        """A resonating spring physical model."""
    kr = ar
Spring: _Spring
"""A resonating spring physical model."""

class _SpruceBudworm:
    """An oscillator from a model of a population."""
    def ar(self, reset: Any = 0, rate: Any = 0.1, k1: Any = 27.9, k2: Any = 1.5, alpha: Any = 0.1, beta: Any = 10.1, mu: Any = 0.3, rho: Any = 10.1, initx: Any = 0.9, inity: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a population."""
    new = ar
    def __call__(self, reset: Any = 0, rate: Any = 0.1, k1: Any = 27.9, k2: Any = 1.5, alpha: Any = 0.1, beta: Any = 10.1, mu: Any = 0.3, rho: Any = 10.1, initx: Any = 0.9, inity: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a model of a population."""
SpruceBudworm: _SpruceBudworm
"""An oscillator from a model of a population."""

class _Squiz:
    """Distortion that raises the pitch by squeezing wave cycles."""
    def ar(self, in_: Any, pitchratio: Any = 2, zcperchunk: Any = 1, memlen: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that raises the pitch by squeezing wave cycles."""
    kr = ar
Squiz: _Squiz
"""Distortion that raises the pitch by squeezing wave cycles."""

class _Standard2DC:
    """Chaos from the standard map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
Standard2DC: _Standard2DC
"""Chaos from the standard map, in both value and timing."""

class _Standard2DL:
    """Chaos from the standard map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
Standard2DL: _Standard2DL
"""Chaos from the standard map, in both value and timing."""

class _Standard2DN:
    """Chaos from the standard map, in both value and timing."""
    def ar(self, minfreq: Any = 11025, maxfreq: Any = 22050, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
    def kr(self, minfreq: Any = 40, maxfreq: Any = 100, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Chaos from the standard map, in both value and timing."""
Standard2DN: _Standard2DN
"""Chaos from the standard map, in both value and timing."""

class _StandardL:
    """A linear-interpolating standard map chaotic generator."""
    def ar(self, freq: Any = 22050, k: Any = 1, xi: Any = 0.5, yi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating standard map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, k: Any = 1, xi: Any = 0.5, yi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A linear-interpolating standard map chaotic generator."""
StandardL: _StandardL
"""A linear-interpolating standard map chaotic generator."""

class _StandardN:
    """A non-interpolating standard map chaotic generator."""
    def ar(self, freq: Any = 22050, k: Any = 1, xi: Any = 0.5, yi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating standard map chaotic generator."""
    new = ar
    def __call__(self, freq: Any = 22050, k: Any = 1, xi: Any = 0.5, yi: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 22050) -> _Signal:
        """A non-interpolating standard map chaotic generator."""
StandardN: _StandardN
"""A non-interpolating standard map chaotic generator."""

class _StandardTrig:
    """Triggers timed by the chaos of the standard map."""
    def ar(self, minfreq: Any = 5, maxfreq: Any = 10, k: Any = 1.4, x0: Any = 4.97898, y0: Any = 5.74734, mul: Any = 1, add: Any = 0) -> _Signal:
        """Triggers timed by the chaos of the standard map."""
    kr = ar
StandardTrig: _StandardTrig
"""Triggers timed by the chaos of the standard map."""

class _Stepper:
    """Steps through a range of whole numbers on each trigger."""
    def ar(self, trig: Any = 0, reset: Any = 0, min: Any = 0, max: Any = 7, step: Any = 1, resetval: Any = None, mul: Any = 1, add: Any = 0, *, trigger: Any = 0, minimum: Any = 0, maximum: Any = 7, reset_value: Any = None) -> _Signal:
        """Steps through a range of whole numbers on each trigger."""
    kr = ar
Stepper: _Stepper
"""Steps through a range of whole numbers on each trigger."""

class _StereoConvolution2L:
    """Convolution with two kernels, which crossfade as they change."""
    def ar(self, in_: Any = ..., kernelL: Any = ..., kernelR: Any = ..., trigger: Any = 0, framesize: Any = 2048, crossfade: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., kernel_left: Any = ..., kernel_right: Any = ...) -> _Signal:
        """Convolution with two kernels, which crossfade as they change."""
    new = ar
    def __call__(self, in_: Any = ..., kernelL: Any = ..., kernelR: Any = ..., trigger: Any = 0, framesize: Any = 2048, crossfade: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., kernel_left: Any = ..., kernel_right: Any = ...) -> _Signal:
        """Convolution with two kernels, which crossfade as they change."""
StereoConvolution2L: _StereoConvolution2L
"""Convolution with two kernels, which crossfade as they change."""

class _Stk:
    """The number by which StkInst knows an instrument."""
    def at(self, name: Any) -> Any:
        """The number by which StkInst knows an instrument."""
    def new(self, name: Any) -> _Signal:
        """The number by which StkInst knows an instrument."""
    def __call__(self, name: Any) -> _Signal:
        """The number by which StkInst knows an instrument."""
Stk: _Stk
"""The number by which StkInst knows an instrument."""

class _StkBandedWG:
    """STK's physical models of bars, glasses and bowls."""
    def ar(self, freq: Any = 440, instr: Any = 0, bowpressure: Any = 0, bowmotion: Any = 0, integration: Any = 0, modalresonance: Any = 64, bowvelocity: Any = 0, setstriking: Any = 0, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical models of bars, glasses and bowls."""
    kr = ar
StkBandedWG: _StkBandedWG
"""STK's physical models of bars, glasses and bowls."""

class _StkBeeThree:
    """STK's FM organ."""
    def ar(self, freq: Any = 440, op4gain: Any = 10, op3gain: Any = 20, lfospeed: Any = 64, lfodepth: Any = 0, adsrtarget: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's FM organ."""
    kr = ar
StkBeeThree: _StkBeeThree
"""STK's FM organ."""

class _StkBlowHole:
    """STK's physical model of a clarinet with a tone hole."""
    def ar(self, freq: Any = 440, reedstiffness: Any = 64, noisegain: Any = 20, tonehole: Any = 64, register: Any = 11, breathpressure: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a clarinet with a tone hole."""
    def kr(self, freq: Any = 440, reedstiffness: Any = 64, noisegain: Any = 4, tonehole: Any = 64, register: Any = 11, breathpressure: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a clarinet with a tone hole."""
StkBlowHole: _StkBlowHole
"""STK's physical model of a clarinet with a tone hole."""

class _StkBowed:
    """STK's physical model of a bowed string."""
    def ar(self, freq: Any = 220, bowpressure: Any = 64, bowposition: Any = 64, vibfreq: Any = 64, vibgain: Any = 64, loudness: Any = 64, gate: Any = 1, attackrate: Any = 1, decayrate: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a bowed string."""
    def kr(self, freq: Any = 220, bowpressure: Any = 64, bowposition: Any = 64, vibfreq: Any = 64, vibgain: Any = 64, loudness: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a bowed string."""
StkBowed: _StkBowed
"""STK's physical model of a bowed string."""

class _StkBowedI:
    """STK's physical model of a bowed string, through StkInst."""
    def ar(self, freq: Any = 220, gate: Any = 1, onamp: Any = 1, offamp: Any = 1, bowpressure: Any = 64, bowposition: Any = 64, vibfreq: Any = 64, vibgain: Any = 64, loudness: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a bowed string, through StkInst."""
    new = ar
    def __call__(self, freq: Any = 220, gate: Any = 1, onamp: Any = 1, offamp: Any = 1, bowpressure: Any = 64, bowposition: Any = 64, vibfreq: Any = 64, vibgain: Any = 64, loudness: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a bowed string, through StkInst."""
StkBowedI: _StkBowedI
"""STK's physical model of a bowed string, through StkInst."""

class _StkClarinet:
    """STK's physical model of a clarinet."""
    def ar(self, freq: Any = 440, reedstiffness: Any = 64, noisegain: Any = 4, vibfreq: Any = 64, vibgain: Any = 11, breathpressure: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a clarinet."""
    kr = ar
StkClarinet: _StkClarinet
"""STK's physical model of a clarinet."""

class _StkFlute:
    """STK's physical model of a flute."""
    def ar(self, freq: Any = 440, jetDelay: Any = 49, noisegain: Any = 0.15, jetRatio: Any = 0.32, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a flute."""
    def kr(self, freq: Any = 220, jetDelay: Any = 49, noisegain: Any = 0.15, jetRatio: Any = 0.32, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a flute."""
StkFlute: _StkFlute
"""STK's physical model of a flute."""

class _StkGlobals:
    """Tells STK where its raw waves are."""
    def ar(self, showWarnings: Any, printErrors: Any, rawfilepath: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tells STK where its raw waves are."""
    new = ar
    def __call__(self, showWarnings: Any, printErrors: Any, rawfilepath: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tells STK where its raw waves are."""
StkGlobals: _StkGlobals
"""Tells STK where its raw waves are."""

class _StkInst:
    """Any of STK's instruments, by number."""
    def ar(self, instNumber: Any = 6, freq: Any = 220, gate: Any = 1, onamp: Any = 1, offamp: Any = 0.5, args: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Any of STK's instruments, by number."""
    new = ar
    def __call__(self, instNumber: Any = 6, freq: Any = 220, gate: Any = 1, onamp: Any = 1, offamp: Any = 0.5, args: Any = ..., mul: Any = 1, add: Any = 0) -> _Signal:
        """Any of STK's instruments, by number."""
StkInst: _StkInst
"""Any of STK's instruments, by number."""

class _StkMandolin:
    """STK's physical model of a mandolin."""
    def ar(self, freq: Any = 520, bodysize: Any = 64, pickposition: Any = 64, stringdamping: Any = 69, stringdetune: Any = 10, aftertouch: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a mandolin."""
    def kr(self, freq: Any = 220, bodysize: Any = 64, pickposition: Any = 64, stringdamping: Any = 69, stringdetune: Any = 10, aftertouch: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a mandolin."""
StkMandolin: _StkMandolin
"""STK's physical model of a mandolin."""

class _StkModalBar:
    """STK's physical models of struck bars."""
    def ar(self, freq: Any = 440, instrument: Any = 0, stickhardness: Any = 64, stickposition: Any = 64, vibratogain: Any = 20, vibratofreq: Any = 20, directstickmix: Any = 64, volume: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical models of struck bars."""
    kr = ar
StkModalBar: _StkModalBar
"""STK's physical models of struck bars."""

class _StkMoog:
    """STK's swept-filter synthesiser."""
    def ar(self, freq: Any = 440, filterQ: Any = 10, sweeprate: Any = 20, vibfreq: Any = 64, vibgain: Any = 0, gain: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's swept-filter synthesiser."""
    kr = ar
StkMoog: _StkMoog
"""STK's swept-filter synthesiser."""

class _StkPluck:
    """STK's physical model of a plucked string."""
    def ar(self, freq: Any = 440, decay: Any = 0.99, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a plucked string."""
    kr = ar
StkPluck: _StkPluck
"""STK's physical model of a plucked string."""

class _StkSaxofony:
    """STK's physical model of a saxophone."""
    def ar(self, freq: Any = 220, reedstiffness: Any = 64, reedaperture: Any = 64, noisegain: Any = 20, blowposition: Any = 26, vibratofrequency: Any = 20, vibratogain: Any = 20, breathpressure: Any = 128, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical model of a saxophone."""
    kr = ar
StkSaxofony: _StkSaxofony
"""STK's physical model of a saxophone."""

class _StkShakers:
    """STK's physical models of shakers."""
    def ar(self, instr: Any = 0, energy: Any = 64, decay: Any = 64, objects: Any = 64, resfreq: Any = 64, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's physical models of shakers."""
    kr = ar
StkShakers: _StkShakers
"""STK's physical models of shakers."""

class _StkVoicForm:
    """STK's formant voice."""
    def ar(self, freq: Any = 440, vuvmix: Any = 64, vowelphon: Any = 64, vibfreq: Any = 64, vibgain: Any = 20, loudness: Any = 64, trig: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """STK's formant voice."""
    kr = ar
StkVoicForm: _StkVoicForm
"""STK's formant voice."""

class _Streson:
    """A string resonator."""
    def ar(self, input: Any, delayTime: Any = 0.003, res: Any = 0.9, mul: Any = 1, add: Any = 0) -> _Signal:
        """A string resonator."""
    kr = ar
Streson: _Streson
"""A string resonator."""

class _SubsampleOffset:
    """A subsample-offset info UGen."""
    def ir(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A subsample-offset info UGen."""
    new = ir
    def __call__(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A subsample-offset info UGen."""
SubsampleOffset: _SubsampleOffset
"""A subsample-offset info UGen."""

class _Sum3:
    """A three-input summing UGen."""
    def new(self, in0: Any = ..., in1: Any = ..., in2: Any = ..., mul: Any = 1, add: Any = 0, *, input_one: Any = ..., input_two: Any = ..., input_three: Any = ...) -> _Signal:
        """A three-input summing UGen."""
    def __call__(self, in0: Any = ..., in1: Any = ..., in2: Any = ..., mul: Any = 1, add: Any = 0, *, input_one: Any = ..., input_two: Any = ..., input_three: Any = ...) -> _Signal:
        """A three-input summing UGen."""
Sum3: _Sum3
"""A three-input summing UGen."""

class _Sum4:
    """A four-input summing UGen."""
    def new(self, in0: Any = ..., in1: Any = ..., in2: Any = ..., in3: Any = ..., mul: Any = 1, add: Any = 0, *, input_one: Any = ..., input_two: Any = ..., input_three: Any = ..., input_four: Any = ...) -> _Signal:
        """A four-input summing UGen."""
    def __call__(self, in0: Any = ..., in1: Any = ..., in2: Any = ..., in3: Any = ..., mul: Any = 1, add: Any = 0, *, input_one: Any = ..., input_two: Any = ..., input_three: Any = ..., input_four: Any = ...) -> _Signal:
        """A four-input summing UGen."""
Sum4: _Sum4
"""A four-input summing UGen."""

class _Summer:
    """Adds a step on each trigger."""
    def ar(self, trig: Any = 0, step: Any = 1, reset: Any = 0, resetval: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adds a step on each trigger."""
    kr = ar
Summer: _Summer
"""Adds a step on each trigger."""

class _Sweep:
    """A triggered linear ramp."""
    def ar(self, trig: Any = 0, rate: Any = 1, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """A triggered linear ramp."""
    kr = ar
Sweep: _Sweep
"""A triggered linear ramp."""

class _SwitchDelay:
    """A feedback delay whose time can change without a glide."""
    def ar(self, in_: Any, drylevel: Any = 1, wetlevel: Any = 1, delaytime: Any = 1, delayfactor: Any = 0.7, maxdelaytime: Any = 20, mul: Any = 1, add: Any = 0) -> _Signal:
        """A feedback delay whose time can change without a glide."""
    new = ar
    def __call__(self, in_: Any, drylevel: Any = 1, wetlevel: Any = 1, delaytime: Any = 1, delayfactor: Any = 0.7, maxdelaytime: Any = 20, mul: Any = 1, add: Any = 0) -> _Signal:
        """A feedback delay whose time can change without a glide."""
SwitchDelay: _SwitchDelay
"""A feedback delay whose time can change without a glide."""

class _SyncSaw:
    """A hard-synced sawtooth oscillator."""
    def ar(self, syncFreq: Any = 440, sawFreq: Any = 440, mul: Any = 1, add: Any = 0, *, sync_frequency: Any = 440, saw_frequency: Any = 440) -> _Signal:
        """A hard-synced sawtooth oscillator."""
    kr = ar
SyncSaw: _SyncSaw
"""A hard-synced sawtooth oscillator."""

class _T2A:
    """Turns a control-rate trigger into an audio-rate one."""
    def ar(self, in_: Any = 0, offset: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """Turns a control-rate trigger into an audio-rate one."""
    new = ar
    def __call__(self, in_: Any = 0, offset: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """Turns a control-rate trigger into an audio-rate one."""
T2A: _T2A
"""Turns a control-rate trigger into an audio-rate one."""

class _T2K:
    """Turns an audio-rate trigger into a control-rate one."""
    def kr(self, in_: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """Turns an audio-rate trigger into a control-rate one."""
    new = kr
    def __call__(self, in_: Any = 0, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """Turns an audio-rate trigger into a control-rate one."""
T2K: _T2K
"""Turns an audio-rate trigger into a control-rate one."""

class _TBall:
    """A bouncing object physical model."""
    def ar(self, in_: Any = ..., g: Any = 10, damp: Any = 0, friction: Any = 0.01, mul: Any = 1, add: Any = 0, *, source: Any = ..., gravity: Any = 10, damping: Any = 0) -> _Signal:
        """A bouncing object physical model."""
    kr = ar
TBall: _TBall
"""A bouncing object physical model."""

class _TBetaRand:
    """A beta-distributed random number on each trigger."""
    def ar(self, lo: Any = 0, hi: Any = 1, prob1: Any = ..., prob2: Any = ..., trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A beta-distributed random number on each trigger."""
    kr = ar
TBetaRand: _TBetaRand
"""A beta-distributed random number on each trigger."""

class _TBrownRand:
    """A step of a random walk on each trigger."""
    def ar(self, lo: Any = 0, hi: Any = 1, dev: Any = 1, dist: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A step of a random walk on each trigger."""
    kr = ar
TBrownRand: _TBrownRand
"""A step of a random walk on each trigger."""

class _TChoose:
    """Picks one of its inputs at random on a trigger."""
    def ar(self, trig: Any = ..., array: Any = ..., mul: Any = 1, add: Any = 0, *, trigger: Any = ..., sources: Any = ...) -> _Signal:
        """Picks one of its inputs at random on a trigger."""
    kr = ar
TChoose: _TChoose
"""Picks one of its inputs at random on a trigger."""

class _TDelay:
    """A trigger delay."""
    def ar(self, in_: Any = ..., dur: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.1) -> _Signal:
        """A trigger delay."""
    kr = ar
TDelay: _TDelay
"""A trigger delay."""

class _TDuty:
    """Triggers, at times and levels from demand-rate UGens."""
    def ar(self, dur: Any = 1, reset: Any = 0, level: Any = 1, doneAction: Any = 0, gapFirst: Any = 0, mul: Any = 1, add: Any = 0, *, duration: Any = 1, done_action: Any = 0, gap_first: Any = 0) -> _Signal:
        """Triggers, at times and levels from demand-rate UGens."""
    kr = ar
TDuty: _TDuty
"""Triggers, at times and levels from demand-rate UGens."""

class _TExpRand:
    """A triggered exponential random number generator."""
    def ar(self, lo: Any = 0.01, hi: Any = 1, trig: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0.01, maximum: Any = 1, trigger: Any = 0) -> _Signal:
        """A triggered exponential random number generator."""
    kr = ar
TExpRand: _TExpRand
"""A triggered exponential random number generator."""

class _TGaussRand:
    """A Gaussian random number on each trigger."""
    def ar(self, lo: Any = 0, hi: Any = 1, trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A Gaussian random number on each trigger."""
    kr = ar
TGaussRand: _TGaussRand
"""A Gaussian random number on each trigger."""

class _TGrains:
    """Plays a grain from a buffer on each trigger."""
    def ar(self, numChannels: Any = 1, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, interp: Any = 4, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0, center_position: Any = 0, duration: Any = 0.1, amplitude: Any = 0.1, interpolation: Any = 4) -> _Signal:
        """Plays a grain from a buffer on each trigger."""
    new = ar
    def __call__(self, numChannels: Any = 1, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, interp: Any = 4, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0, center_position: Any = 0, duration: Any = 0.1, amplitude: Any = 0.1, interpolation: Any = 4) -> _Signal:
        """Plays a grain from a buffer on each trigger."""
TGrains: _TGrains
"""Plays a grain from a buffer on each trigger."""

class _TGrains2:
    """Plays a grain from a buffer on each trigger, with an attack and a decay."""
    def ar(self, numChannels: Any, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, att: Any = 0.5, dec: Any = 0.5, interp: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a grain from a buffer on each trigger, with an attack and a decay."""
    new = ar
    def __call__(self, numChannels: Any, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, att: Any = 0.5, dec: Any = 0.5, interp: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a grain from a buffer on each trigger, with an attack and a decay."""
TGrains2: _TGrains2
"""Plays a grain from a buffer on each trigger, with an attack and a decay."""

class _TGrains3:
    """Plays a grain from a buffer on each trigger, with a window from a buffer."""
    def ar(self, numChannels: Any, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, att: Any = 0.5, dec: Any = 0.5, window: Any = 1, interp: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a grain from a buffer on each trigger, with a window from a buffer."""
    new = ar
    def __call__(self, numChannels: Any, trigger: Any = 0, bufnum: Any = 0, rate: Any = 1, centerPos: Any = 0, dur: Any = 0.1, pan: Any = 0, amp: Any = 0.1, att: Any = 0.5, dec: Any = 0.5, window: Any = 1, interp: Any = 4, mul: Any = 1, add: Any = 0) -> _Signal:
        """Plays a grain from a buffer on each trigger, with a window from a buffer."""
TGrains3: _TGrains3
"""Plays a grain from a buffer on each trigger, with a window from a buffer."""

class _TIRand:
    """A random whole number on each trigger."""
    def ar(self, lo: Any = 0, hi: Any = 127, trig: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 127, trigger: Any = 0) -> _Signal:
        """A random whole number on each trigger."""
    kr = ar
TIRand: _TIRand
"""A random whole number on each trigger."""

class _TPV:
    """A tracking phase vocoder, which resynthesises an FFT chain's peaks."""
    def ar(self, chain: Any, windowsize: Any = 1024, hopsize: Any = 512, maxpeaks: Any = 80, currentpeaks: Any = ..., freqmult: Any = 1, tolerance: Any = 4, noisefloor: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A tracking phase vocoder, which resynthesises an FFT chain's peaks."""
    new = ar
    def __call__(self, chain: Any, windowsize: Any = 1024, hopsize: Any = 512, maxpeaks: Any = 80, currentpeaks: Any = ..., freqmult: Any = 1, tolerance: Any = 4, noisefloor: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A tracking phase vocoder, which resynthesises an FFT chain's peaks."""
TPV: _TPV
"""A tracking phase vocoder, which resynthesises an FFT chain's peaks."""

class _TRand:
    """A triggered random number generator."""
    def ar(self, lo: Any = 0, hi: Any = 1, trig: Any = 0, mul: Any = 1, add: Any = 0, *, minimum: Any = 0, maximum: Any = 1, trigger: Any = 0) -> _Signal:
        """A triggered random number generator."""
    kr = ar
TRand: _TRand
"""A triggered random number generator."""

class _TTendency:
    """A random number between moving bounds on each trigger."""
    def ar(self, trigger: Any, dist: Any = 0, parX: Any = 0, parY: Any = 1, parA: Any = 0, parB: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A random number between moving bounds on each trigger."""
    kr = ar
TTendency: _TTendency
"""A random number between moving bounds on each trigger."""

class _TWChoose:
    """Picks one of its inputs by weight on a trigger."""
    def ar(self, trig: Any = ..., array: Any = ..., weights: Any = ..., normalize: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = ..., sources: Any = ...) -> _Signal:
        """Picks one of its inputs by weight on a trigger."""
    kr = ar
TWChoose: _TWChoose
"""Picks one of its inputs by weight on a trigger."""

class _TWindex:
    """A weighted random index on each trigger."""
    def ar(self, in_: Any = ..., array: Any = ..., normalize: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = ...) -> _Signal:
        """A weighted random index on each trigger."""
    kr = ar
TWindex: _TWindex
"""A weighted random index on each trigger."""

class _Tap:
    """A tap on a delay buffer."""
    def ar(self, bufnum: Any = 0, numChannels: Any = 1, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, channel_count: Any = 1, delay_time: Any = 0.2) -> _Signal:
        """A tap on a delay buffer."""
    new = ar
    def __call__(self, bufnum: Any = 0, numChannels: Any = 1, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0, *, buffer_id: Any = 0, channel_count: Any = 1, delay_time: Any = 0.2) -> _Signal:
        """A tap on a delay buffer."""
Tap: _Tap
"""A tap on a delay buffer."""

class _TapN:
    """A tap on the delay buffer that DelayWr writes."""
    def ar(self, bufnum: Any, numChannels: Any = 1, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A tap on the delay buffer that DelayWr writes."""
    new = ar
    def __call__(self, bufnum: Any, numChannels: Any = 1, delaytime: Any = 0.2, mul: Any = 1, add: Any = 0) -> _Signal:
        """A tap on the delay buffer that DelayWr writes."""
TapN: _TapN
"""A tap on the delay buffer that DelayWr writes."""

class _Tartini:
    """Pitch tracking by autocorrelation."""
    def kr(self, in_: Any = 0, threshold: Any = 0.93, n: Any = 2048, k: Any = 0, overlap: Any = 1024, smallCutoff: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pitch tracking by autocorrelation."""
    new = kr
    def __call__(self, in_: Any = 0, threshold: Any = 0.93, n: Any = 2048, k: Any = 0, overlap: Any = 1024, smallCutoff: Any = 0.5, mul: Any = 1, add: Any = 0) -> _Signal:
        """Pitch tracking by autocorrelation."""
Tartini: _Tartini
"""Pitch tracking by autocorrelation."""

class _TermanWang:
    """An oscillator from a neuron model."""
    def ar(self, input: Any = 0, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, alpha: Any = 1, beta: Any = 1, eta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a neuron model."""
    new = ar
    def __call__(self, input: Any = 0, reset: Any = 0, ratex: Any = 0.01, ratey: Any = 0.01, alpha: Any = 1, beta: Any = 1, eta: Any = 1, initx: Any = 0, inity: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """An oscillator from a neuron model."""
TermanWang: _TermanWang
"""An oscillator from a neuron model."""

class _TextVU:
    """Prints a level meter."""
    def ar(self, trig: Any = 2, in_: Any = ..., label: Any = None, width: Any = 21, reset: Any = 0, ana: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Prints a level meter."""
    kr = ar
TextVU: _TextVU
"""Prints a level meter."""

class _Tilt:
    """Tilts an ambisonic field."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, tilt: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tilts an ambisonic field."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, tilt: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tilts an ambisonic field."""
Tilt: _Tilt
"""Tilts an ambisonic field."""

class _Timer:
    """The time between the last two triggers."""
    def ar(self, trig: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """The time between the last two triggers."""
    kr = ar
Timer: _Timer
"""The time between the last two triggers."""

class _ToggleFF:
    """A toggle flip-flop."""
    def ar(self, trig: Any = 0, mul: Any = 1, add: Any = 0, *, trigger: Any = 0) -> _Signal:
        """A toggle flip-flop."""
    kr = ar
ToggleFF: _ToggleFF
"""A toggle flip-flop."""

class _Trig:
    """A timed trigger."""
    def ar(self, in_: Any = ..., dur: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.1) -> _Signal:
        """A timed trigger."""
    kr = ar
Trig: _Trig
"""A timed trigger."""

class _Trig1:
    """A timed trigger."""
    def ar(self, in_: Any = ..., dur: Any = 0.1, mul: Any = 1, add: Any = 0, *, source: Any = ..., duration: Any = 0.1) -> _Signal:
        """A timed trigger."""
    kr = ar
Trig1: _Trig1
"""A timed trigger."""

class _TrigAvg:
    """The mean magnitude since the last trigger."""
    def kr(self, in_: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean magnitude since the last trigger."""
    new = kr
    def __call__(self, in_: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean magnitude since the last trigger."""
TrigAvg: _TrigAvg
"""The mean magnitude since the last trigger."""

class _Tumble:
    """Tumbles an ambisonic field."""
    def ar(self, w: Any, x: Any, y: Any, z: Any, tilt: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tumbles an ambisonic field."""
    new = ar
    def __call__(self, w: Any, x: Any, y: Any, z: Any, tilt: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """Tumbles an ambisonic field."""
Tumble: _Tumble
"""Tumbles an ambisonic field."""

class _TwoPole:
    """A two pole filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, radius: Any = 0.8, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440) -> _Signal:
        """A two pole filter."""
    kr = ar
TwoPole: _TwoPole
"""A two pole filter."""

class _TwoTube:
    """A physical model of two joined tubes."""
    def ar(self, input: Any = 0, k: Any = 0.01, loss: Any = 1, d1length: Any = 100, d2length: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of two joined tubes."""
    new = ar
    def __call__(self, input: Any = 0, k: Any = 0.01, loss: Any = 1, d1length: Any = 100, d2length: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """A physical model of two joined tubes."""
TwoTube: _TwoTube
"""A physical model of two joined tubes."""

class _TwoZero:
    """A two zero filter."""
    def ar(self, in_: Any = ..., freq: Any = 440, radius: Any = 0.8, mul: Any = 1, add: Any = 0, *, source: Any = ..., frequency: Any = 440) -> _Signal:
        """A two zero filter."""
    kr = ar
TwoZero: _TwoZero
"""A two zero filter."""

class _UHJ2B:
    """UHJ stereo to ambisonic B-format."""
    def ar(self, ls: Any, rs: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """UHJ stereo to ambisonic B-format."""
    new = ar
    def __call__(self, ls: Any, rs: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """UHJ stereo to ambisonic B-format."""
UHJ2B: _UHJ2B
"""UHJ stereo to ambisonic B-format."""

class _UnaryOpUGen:
    """An operator on one signal, by its name."""
    def new(self, selector: Any, a: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An operator on one signal, by its name."""
    def __call__(self, selector: Any, a: Any, mul: Any = 1, add: Any = 0) -> _Signal:
        """An operator on one signal, by its name."""
UnaryOpUGen: _UnaryOpUGen
"""An operator on one signal, by its name."""

class _Unpack1FFT:
    """The magnitude or the phase of one FFT bin."""
    def dr(self, chain: Any = ..., bufsize: Any = ..., binindex: Any = ..., whichmeasure: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., bin_index: Any = ..., measure: Any = 0) -> _Signal:
        """The magnitude or the phase of one FFT bin."""
    new = dr
    def __call__(self, chain: Any = ..., bufsize: Any = ..., binindex: Any = ..., whichmeasure: Any = 0, mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., bin_index: Any = ..., measure: Any = 0) -> _Signal:
        """The magnitude or the phase of one FFT bin."""
Unpack1FFT: _Unpack1FFT
"""The magnitude or the phase of one FFT bin."""

class _UnpackFFT:
    """The magnitude and the phase of each FFT bin."""
    def dr(self, chain: Any = ..., bufsize: Any = ..., frombin: Any = 0, tobin: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., from_bin: Any = 0, to_bin: Any = ...) -> _Signal:
        """The magnitude and the phase of each FFT bin."""
    new = dr
    def __call__(self, chain: Any = ..., bufsize: Any = ..., frombin: Any = 0, tobin: Any = ..., mul: Any = 1, add: Any = 0, *, pv_chain: Any = ..., frame_count: Any = ..., from_bin: Any = 0, to_bin: Any = ...) -> _Signal:
        """The magnitude and the phase of each FFT bin."""
UnpackFFT: _UnpackFFT
"""The magnitude and the phase of each FFT bin."""

class _VBAP:
    """Vector base amplitude panning, over the speakers that a buffer describes."""
    def ar(self, numChans: Any, in_: Any, bufnum: Any, azimuth: Any = 0, elevation: Any = 1, spread: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Vector base amplitude panning, over the speakers that a buffer describes."""
    kr = ar
VBAP: _VBAP
"""Vector base amplitude panning, over the speakers that a buffer describes."""

from supercollider_toolkit.ugens.plugins.speakers import VBAPSpeakerArray as VBAPSpeakerArray

class _VDiskIn:
    """Streams in audio from a file, with variable rate."""
    def ar(self, numChannels: Any = 1, bufnum: Any = ..., rate: Any = 1, loop: Any = 0, sendID: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = ..., send_id: Any = 0) -> _Signal:
        """Streams in audio from a file, with variable rate."""
    new = ar
    def __call__(self, numChannels: Any = 1, bufnum: Any = ..., rate: Any = 1, loop: Any = 0, sendID: Any = 0, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = ..., send_id: Any = 0) -> _Signal:
        """Streams in audio from a file, with variable rate."""
VDiskIn: _VDiskIn
"""Streams in audio from a file, with variable rate."""

class _VMScan2D:
    """A path in two dimensions, by instructions in a buffer."""
    def ar(self, bufnum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A path in two dimensions, by instructions in a buffer."""
    new = ar
    def __call__(self, bufnum: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A path in two dimensions, by instructions in a buffer."""
VMScan2D: _VMScan2D
"""A path in two dimensions, by instructions in a buffer."""

class _VOSIM:
    """A voice-like oscillator of decaying squared-sine pulses."""
    def ar(self, trig: Any = 0.1, freq: Any = 400, nCycles: Any = 1, decay: Any = 0.9, mul: Any = 1, add: Any = 0) -> _Signal:
        """A voice-like oscillator of decaying squared-sine pulses."""
    new = ar
    def __call__(self, trig: Any = 0.1, freq: Any = 400, nCycles: Any = 1, decay: Any = 0.9, mul: Any = 1, add: Any = 0) -> _Signal:
        """A voice-like oscillator of decaying squared-sine pulses."""
VOSIM: _VOSIM
"""A voice-like oscillator of decaying squared-sine pulses."""

class _VOsc:
    """A wavetable lookup oscillator which can be swept smoothly across wavetables."""
    def ar(self, bufpos: Any = ..., freq: Any = 440, phase: Any = 0, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., frequency: Any = 440) -> _Signal:
        """A wavetable lookup oscillator which can be swept smoothly across wavetables."""
    kr = ar
VOsc: _VOsc
"""A wavetable lookup oscillator which can be swept smoothly across wavetables."""

class _VOsc3:
    """A wavetable lookup oscillator which can be swept smoothly across wavetables."""
    def ar(self, bufpos: Any = ..., freq1: Any = 110, freq2: Any = 220, freq3: Any = 440, mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., freq_1: Any = 110, freq_2: Any = 220, freq_3: Any = 440) -> _Signal:
        """A wavetable lookup oscillator which can be swept smoothly across wavetables."""
    kr = ar
VOsc3: _VOsc3
"""A wavetable lookup oscillator which can be swept smoothly across wavetables."""

class _VarLag:
    """Smooths a signal along a line of a set duration."""
    def ar(self, in_: Any = 0, time: Any = 0.1, curvature: Any = 0, warp: Any = 5, start: Any = None, mul: Any = 1, add: Any = 0, *, source: Any = 0) -> _Signal:
        """Smooths a signal along a line of a set duration."""
    kr = ar
VarLag: _VarLag
"""Smooths a signal along a line of a set duration."""

class _VarSaw:
    """A sawtooth-triangle oscillator with variable duty."""
    def ar(self, freq: Any = 440, iphase: Any = 0, width: Any = 0.5, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, initial_phase: Any = 0) -> _Signal:
        """A sawtooth-triangle oscillator with variable duty."""
    kr = ar
VarSaw: _VarSaw
"""A sawtooth-triangle oscillator with variable duty."""

class _Vibrato:
    """Adds vibrato to a frequency."""
    def ar(self, freq: Any = 440, rate: Any = 6, depth: Any = 0.02, delay: Any = 0, onset: Any = 0, rateVariation: Any = 0.04, depthVariation: Any = 0.1, iphase: Any = 0, trig: Any = 0, mul: Any = 1, add: Any = 0, *, frequency: Any = 440, rate_variation: Any = 0.04, depth_variation: Any = 0.1, initial_phase: Any = 0, trigger: Any = 0) -> _Signal:
        """Adds vibrato to a frequency."""
    kr = ar
Vibrato: _Vibrato
"""Adds vibrato to a frequency."""

class _Vocoder:
    """A channel vocoder."""
    def ar(self, car: Any, mod: Any, num: Any, low: Any = 100, high: Any = 5000, q: Any = 0.02, hpf: Any = 5000, hpfscal: Any = 0.05, outscal: Any = 25, mul: Any = 1, add: Any = 0) -> _Signal:
        """A channel vocoder."""
    new = ar
    def __call__(self, car: Any, mod: Any, num: Any, low: Any = 100, high: Any = 5000, q: Any = 0.02, hpf: Any = 5000, hpfscal: Any = 0.05, outscal: Any = 25, mul: Any = 1, add: Any = 0) -> _Signal:
        """A channel vocoder."""
Vocoder: _Vocoder
"""A channel vocoder."""

class _WAmp:
    """The mean magnitude over a window."""
    def kr(self, in_: Any = 0, winSize: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean magnitude over a window."""
    new = kr
    def __call__(self, in_: Any = 0, winSize: Any = 0.1, mul: Any = 1, add: Any = 0) -> _Signal:
        """The mean magnitude over a window."""
WAmp: _WAmp
"""The mean magnitude over a window."""

class _WalshHadamard:
    """Distortion that drops terms of a Walsh-Hadamard transform."""
    def ar(self, input: Any, which: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that drops terms of a Walsh-Hadamard transform."""
    new = ar
    def __call__(self, input: Any, which: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that drops terms of a Walsh-Hadamard transform."""
WalshHadamard: _WalshHadamard
"""Distortion that drops terms of a Walsh-Hadamard transform."""

class _Warp1:
    """Granular time stretching and pitch shifting of a buffer."""
    def ar(self, numChannels: Any = 1, bufnum: Any = 0, pointer: Any = 0, freqScale: Any = 1, windowSize: Any = 0.2, envbufnum: Any = -1, overlaps: Any = 8, windowRandRatio: Any = 0, interp: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0, frequency_scaling: Any = 1, window_size: Any = 0.2, envelope_buffer_id: Any = -1, window_rand_ratio: Any = 0, interpolation: Any = 1) -> _Signal:
        """Granular time stretching and pitch shifting of a buffer."""
    new = ar
    def __call__(self, numChannels: Any = 1, bufnum: Any = 0, pointer: Any = 0, freqScale: Any = 1, windowSize: Any = 0.2, envbufnum: Any = -1, overlaps: Any = 8, windowRandRatio: Any = 0, interp: Any = 1, mul: Any = 1, add: Any = 0, *, channel_count: Any = 1, buffer_id: Any = 0, frequency_scaling: Any = 1, window_size: Any = 0.2, envelope_buffer_id: Any = -1, window_rand_ratio: Any = 0, interpolation: Any = 1) -> _Signal:
        """Granular time stretching and pitch shifting of a buffer."""
Warp1: _Warp1
"""Granular time stretching and pitch shifting of a buffer."""

class _WarpZ:
    """Granular time stretching of a buffer, with grains that start at zero crossings."""
    def ar(self, numChannels: Any = 1, bufnum: Any = 0, pointer: Any = 0, freqScale: Any = 1, windowSize: Any = 0.2, envbufnum: Any = -1, overlaps: Any = 8, windowRandRatio: Any = 0, interp: Any = 1, zeroSearch: Any = 0, zeroStart: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular time stretching of a buffer, with grains that start at zero crossings."""
    new = ar
    def __call__(self, numChannels: Any = 1, bufnum: Any = 0, pointer: Any = 0, freqScale: Any = 1, windowSize: Any = 0.2, envbufnum: Any = -1, overlaps: Any = 8, windowRandRatio: Any = 0, interp: Any = 1, zeroSearch: Any = 0, zeroStart: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Granular time stretching of a buffer, with grains that start at zero crossings."""
WarpZ: _WarpZ
"""Granular time stretching of a buffer, with grains that start at zero crossings."""

class _WaveLoss:
    """Distortion that drops some of a signal's wave cycles."""
    def ar(self, in_: Any = 0, drop: Any = 20, outof: Any = 40, mode: Any = 1, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that drops some of a signal's wave cycles."""
    kr = ar
WaveLoss: _WaveLoss
"""Distortion that drops some of a signal's wave cycles."""

class _WaveTerrain:
    """Wave terrain synthesis, which reads a buffer as a surface."""
    def ar(self, bufnum: Any = 0, x: Any = ..., y: Any = ..., xsize: Any = 100, ysize: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """Wave terrain synthesis, which reads a buffer as a surface."""
    new = ar
    def __call__(self, bufnum: Any = 0, x: Any = ..., y: Any = ..., xsize: Any = 100, ysize: Any = 100, mul: Any = 1, add: Any = 0) -> _Signal:
        """Wave terrain synthesis, which reads a buffer as a surface."""
WaveTerrain: _WaveTerrain
"""Wave terrain synthesis, which reads a buffer as a surface."""

class _WaveletDaub:
    """Distortion that drops terms of a wavelet transform."""
    def ar(self, input: Any, n: Any = 64, which: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that drops terms of a wavelet transform."""
    new = ar
    def __call__(self, input: Any, n: Any = 64, which: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """Distortion that drops terms of a wavelet transform."""
WaveletDaub: _WaveletDaub
"""Distortion that drops terms of a wavelet transform."""

class _WeaklyNonlinear:
    """A weakly non-linear oscillator that its input drives."""
    def ar(self, input: Any, reset: Any = 0, ratex: Any = 1, ratey: Any = 1, freq: Any = 440, initx: Any = 0, inity: Any = 0, alpha: Any = 0, xexponent: Any = 0, beta: Any = 0, yexponent: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A weakly non-linear oscillator that its input drives."""
    new = ar
    def __call__(self, input: Any, reset: Any = 0, ratex: Any = 1, ratey: Any = 1, freq: Any = 440, initx: Any = 0, inity: Any = 0, alpha: Any = 0, xexponent: Any = 0, beta: Any = 0, yexponent: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A weakly non-linear oscillator that its input drives."""
WeaklyNonlinear: _WeaklyNonlinear
"""A weakly non-linear oscillator that its input drives."""

class _WeaklyNonlinear2:
    """A weakly non-linear oscillator that its input drives."""
    def ar(self, input: Any, reset: Any = 0, ratex: Any = 1, ratey: Any = 1, freq: Any = 440, initx: Any = 0, inity: Any = 0, alpha: Any = 0, xexponent: Any = 0, beta: Any = 0, yexponent: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A weakly non-linear oscillator that its input drives."""
    new = ar
    def __call__(self, input: Any, reset: Any = 0, ratex: Any = 1, ratey: Any = 1, freq: Any = 440, initx: Any = 0, inity: Any = 0, alpha: Any = 0, xexponent: Any = 0, beta: Any = 0, yexponent: Any = 0, mul: Any = 1, add: Any = 0) -> _Signal:
        """A weakly non-linear oscillator that its input drives."""
WeaklyNonlinear2: _WeaklyNonlinear2
"""A weakly non-linear oscillator that its input drives."""

class _WhiteNoise:
    """A white noise UGen."""
    def ar(self, mul: Any = 1, add: Any = 0) -> _Signal:
        """A white noise UGen."""
    kr = ar
WhiteNoise: _WhiteNoise
"""A white noise UGen."""

class _Wrap:
    """Wraps a signal outside given thresholds."""
    def ar(self, in_: Any = ..., lo: Any = 0, hi: Any = 1, mul: Any = 1, add: Any = 0, *, source: Any = ..., minimum: Any = 0, maximum: Any = 1) -> _Signal:
        """Wraps a signal outside given thresholds."""
    ir = ar
    kr = ar
Wrap: _Wrap
"""Wraps a signal outside given thresholds."""

class _WrapIndex:
    """A wrapping buffer indexer."""
    def ar(self, bufnum: Any = ..., in_: Any = ..., mul: Any = 1, add: Any = 0, *, buffer_id: Any = ..., source: Any = ...) -> _Signal:
        """A wrapping buffer indexer."""
    kr = ar
WrapIndex: _WrapIndex
"""A wrapping buffer indexer."""

class _WrapSummer:
    """Adds a step on each trigger, and wraps."""
    def ar(self, trig: Any = 0, step: Any = 1, min: Any = 0, max: Any = 1, reset: Any = 0, resetval: Any = None, mul: Any = 1, add: Any = 0) -> _Signal:
        """Adds a step on each trigger, and wraps."""
    kr = ar
WrapSummer: _WrapSummer
"""Adds a step on each trigger, and wraps."""

class _XFade2:
    """Two channel equal power crossfader."""
    def ar(self, inA: Any = ..., inB: Any = 0, pan: Any = 0, level: Any = 1, mul: Any = 1, add: Any = 0, *, in_a: Any = ..., in_b: Any = 0) -> _Signal:
        """Two channel equal power crossfader."""
    kr = ar
XFade2: _XFade2
"""Two channel equal power crossfader."""

class _XIn:
    """Reads audio buses, and crossfades between neighbours."""
    def ar(self, which: Any = ..., n: Any = ..., mul: Any = 1, add: Any = 0, *, bus: Any = ..., channel_count: Any = ...) -> _Signal:
        """Reads audio buses, and crossfades between neighbours."""
    kr = ar
XIn: _XIn
"""Reads audio buses, and crossfades between neighbours."""

class _XInFeedback:
    """Reads audio buses from the last block too, and crossfades between neighbours."""
    def ar(self, which: Any = ..., n: Any = ..., mul: Any = 1, add: Any = 0, *, bus: Any = ..., channel_count: Any = ...) -> _Signal:
        """Reads audio buses from the last block too, and crossfades between neighbours."""
    new = ar
    def __call__(self, which: Any = ..., n: Any = ..., mul: Any = 1, add: Any = 0, *, bus: Any = ..., channel_count: Any = ...) -> _Signal:
        """Reads audio buses from the last block too, and crossfades between neighbours."""
XInFeedback: _XInFeedback
"""Reads audio buses from the last block too, and crossfades between neighbours."""

class _XLine:
    """An exponential line generating UGen."""
    def ar(self, start: Any = 1, end: Any = 2, dur: Any = 1, mul: Any = 1, add: Any = 0, doneAction: Any = 0, *, stop: Any = 2, duration: Any = 1, done_action: Any = 0) -> _Signal:
        """An exponential line generating UGen."""
    kr = ar
XLine: _XLine
"""An exponential line generating UGen."""

class _XOut:
    """A cross-fading bus output UGen."""
    def ar(self, bus: Any = 0, xfade: Any = 0, channelsArray: Any = ..., mul: Any = 1, add: Any = 0, *, crossfade: Any = 0, source: Any = ...) -> _Signal:
        """A cross-fading bus output UGen."""
    kr = ar
XOut: _XOut
"""A cross-fading bus output UGen."""

class _ZHPF:
    """Two-pole high-pass filters in series, one for each damping."""
    def ar(self, in_: Any, fc: Any = 440, damping: Any = 0.707, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two-pole high-pass filters in series, one for each damping."""
    new = ar
    def __call__(self, in_: Any, fc: Any = 440, damping: Any = 0.707, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two-pole high-pass filters in series, one for each damping."""
ZHPF: _ZHPF
"""Two-pole high-pass filters in series, one for each damping."""

class _ZLPF:
    """Two-pole low-pass filters in series, one for each damping."""
    def ar(self, in_: Any, fc: Any = 440, damping: Any = 0.707, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two-pole low-pass filters in series, one for each damping."""
    new = ar
    def __call__(self, in_: Any, fc: Any = 440, damping: Any = 0.707, mul: Any = 1, add: Any = 0) -> _Signal:
        """Two-pole low-pass filters in series, one for each damping."""
ZLPF: _ZLPF
"""Two-pole low-pass filters in series, one for each damping."""

class _ZeroCrossing:
    """A zero-crossing frequency follower."""
    def ar(self, in_: Any = ..., mul: Any = 1, add: Any = 0, *, source: Any = ...) -> _Signal:
        """A zero-crossing frequency follower."""
    kr = ar
ZeroCrossing: _ZeroCrossing
"""A zero-crossing frequency follower."""

def abs(value: Any, /) -> Union[_Signal, Any]:
    """The absolute value."""

def absdif(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The distance between the two."""

def acos(value: Any, /) -> Union[_Signal, Any]:
    """The arccosine."""

def amclip(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * b, but 0 where b is negative."""

def ampdb(value: Any, /) -> Union[_Signal, Any]:
    """From a factor to decibels."""

def asArray(value: Any, /) -> Union[_Signal, Any]:
    """Its channels, even if there is only one."""

def asFloat(value: Any, /) -> Union[_Signal, Any]:
    """The signal as it is."""

def asInteger(value: Any, /) -> Union[_Signal, Any]:
    """A number's whole part. The server leaves a signal as it is."""

def asin(value: Any, /) -> Union[_Signal, Any]:
    """The arcsine."""

def at(value: Any, /, index: Any) -> Union[_Signal, Any]:
    """The item at an index, or those at a list of them. To choose by a signal, use `ug.Select`."""

def atan(value: Any, /) -> Union[_Signal, Any]:
    """The arctangent."""

def atan2(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The angle of the point with this y and that x."""

def biexp(value: Any, /, inCenter: Any, inMin: Any, inMax: Any, outCenter: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Two `explin`s that meet at a centre."""

def bilin(value: Any, /, inCenter: Any, inMin: Any, inMax: Any, outCenter: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Two `linlin`s that meet at a centre."""

def bilinrand(value: Any, /) -> Union[_Signal, Any]:
    """Random, to either side of 0, and likelier near it."""

def bipolar(value: Any, /, mul: Any = 1) -> Union[_Signal, Any]:
    """Scale a UGen's usual range to between `-mul` and `mul`."""

def bitAnd(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The bits that both have."""

def bitNot(value: Any, /) -> Union[_Signal, Any]:
    """The bits of its whole part, inverted."""

def bitOr(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The bits that either has."""

def bitXor(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The bits that only one has."""

def blend(value: Any, /, that: Any, blendFrac: Any = 0.5) -> Union[_Signal, Any]:
    """Crossfade to `that`: at equal power if either is audio, and otherwise in a straight line."""

def ceil(value: Any, /) -> Union[_Signal, Any]:
    """Rounded up to a whole number."""

def checkBadValues(value: Any, /, id: Any = 0, post: Any = 2) -> Union[_Signal, Any]:
    """Print a line when it is NaN, infinite or denormal, and pass it on."""

def choose(value: Any, /) -> Union[_Signal, Any]:
    """One of its items, drawn once as the graph is built."""

def clear(value: Any, /) -> Union[_Signal, Any]:
    """Fill a LocalBuf with zeros as the synth starts, and return the buffer."""

def clip(value: Any, /, lo: Any = 0, hi: Any = 1, *, minimum: Any = 0, maximum: Any = 1) -> Union[_Signal, Any]:
    """Keep it between `lo` and `hi`."""

def clip2(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """Clipped to between -b and b."""

def clipAt(value: Any, /, index: Any) -> Union[_Signal, Any]:
    """Like `at`, stopping at either end."""

def clump(value: Any, /, groupSize: Any) -> Union[_Signal, Any]:
    """Its items, in groups of so many."""

def coin(value: Any, /) -> Union[_Signal, Any]:
    """1 with this probability, and otherwise 0."""

def collect(value: Any, /, function: Any) -> Union[_Signal, Any]:
    """What `function(item, index)` gives for each item. It need not take the index."""

def cos(value: Any, /) -> Union[_Signal, Any]:
    """The cosine, of radians."""

def cosh(value: Any, /) -> Union[_Signal, Any]:
    """The hyperbolic cosine."""

def cpsmidi(value: Any, /) -> Union[_Signal, Any]:
    """From Hz to a MIDI note."""

def cpsoct(value: Any, /) -> Union[_Signal, Any]:
    """From Hz to octaves."""

def cubed(value: Any, /) -> Union[_Signal, Any]:
    """The cube."""

def curvelin(value: Any, /, inMin: Any = 0, inMax: Any = 1, outMin: Any = 0, outMax: Any = 1, curve: Any = -4, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """The inverse of `lincurve`."""

def curverange(value: Any, /, lo: Any = 0, hi: Any = 1, curve: Any = -4) -> Union[_Signal, Any]:
    """Like `range`, along a curve: 0 is straight, and a negative one rises early."""

def dbamp(value: Any, /) -> Union[_Signal, Any]:
    """From decibels to a factor."""

from supercollider_toolkit.ugens.plugins.declaring import declare as declare

def degrad(value: Any, /) -> Union[_Signal, Any]:
    """From degrees to radians."""

def degreeToKey(value: Any, /, scale: Any, stepsPerOctave: Any = 12) -> Union[_Signal, Any]:
    """The note of a degree, in a scale that is a buffer or a list of semitones."""

def differentiate(value: Any, /) -> Union[_Signal, Any]:
    """Each item, less the one before."""

def difsqr(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * a - b * b."""

def distort(value: Any, /) -> Union[_Signal, Any]:
    """x / (1 + |x|): a soft saturation."""

def div(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The quotient, rounded down."""

def dpoll(value: Any, /, label: Any = None, run: Any = 1, trigid: Any = -1) -> Union[_Signal, Any]:
    """Print each value of a demand stream, and pass it on."""

def drop(value: Any, /, n: Any) -> Union[_Signal, Any]:
    """All but its first `n` items, or its last if `n` is negative."""

def dup(value: Any, /, n: Any = 2) -> Union[_Signal, Any]:
    """So many channels of it: sclang's `!`. `ug.dup(function, n)` calls a function for each."""

def dupEach(value: Any, /, n: Any = 2) -> Union[_Signal, Any]:
    """Each item so many times."""

def eq(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """1 where the two are equal, and otherwise 0."""

def excess(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """What `clip2` takes off."""

def exp(value: Any, /) -> Union[_Signal, Any]:
    """e to this power."""

def expexp(value: Any, /, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Like `linlin`, with equal ratios staying equal ratios."""

def explin(value: Any, /, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Like `linlin`, with equal ratios becoming equal steps."""

def exprand(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """Random, between the two, and even in ratio."""

def exprange(value: Any, /, lo: Any = 0.01, hi: Any = 1) -> Union[_Signal, Any]:
    """Like `range`, in equal ratios. Neither end can be 0."""

def fftSize(value: Any, /) -> Union[_Signal, Any]:
    """The size of an FFT chain's frames."""

def first(value: Any, /) -> Union[_Signal, Any]:
    """Its first item."""

def firstArg(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The signal, computed after the other: sclang's `<!`."""

def flat(value: Any, /) -> Union[_Signal, Any]:
    """All its channels, with no nesting."""

def flatten(value: Any, /, numLevels: Any = None) -> Union[_Signal, Any]:
    """Its channels with no nesting, or with so many levels of it taken out."""

def floor(value: Any, /) -> Union[_Signal, Any]:
    """Rounded down to a whole number."""

def flop(value: Any, /) -> Union[_Signal, Any]:
    """Rows made columns, with short rows repeated."""

def fold(value: Any, /, lo: Any = 0, hi: Any = 0) -> Union[_Signal, Any]:
    """Where it passes `lo` or `hi`, reflect it."""

def fold2(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """Folded to between -b and b."""

def frac(value: Any, /) -> Union[_Signal, Any]:
    """How far it is above a whole number."""

def gcd(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The greatest common divisor."""

def hanWindow(value: Any, /) -> Union[_Signal, Any]:
    """A Hann window from 0 to 1."""

def hypot(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The root of the sum of the squares."""

def hypotApx(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """A quick approximation of `hypot`."""

def if_(value: Any, /, trueUGen: Any, falseUGen: Any) -> Union[_Signal, Any]:
    """`trueUGen` where the signal is 1, and `falseUGen` where it is 0."""

def integrate(value: Any, /) -> Union[_Signal, Any]:
    """The running sums of its items."""

def keep(value: Any, /, n: Any) -> Union[_Signal, Any]:
    """Its first `n` items, or its last if `n` is negative."""

def lag(value: Any, /, t1: Any = 0.1, t2: Any = None) -> Union[_Signal, Any]:
    """Follow the signal along an exponential curve. It takes `t1` seconds, or `t2` on the way down."""

def lag2(value: Any, /, t1: Any = 0.1, t2: Any = None) -> Union[_Signal, Any]:
    """Two `lag`s in a row, for a softer start. It takes `t1` seconds, or `t2` on the way down."""

def lag2ud(value: Any, /, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> Union[_Signal, Any]:
    """Two `lag`s in a row, for a softer start. It has a time up and a time down."""

def lag3(value: Any, /, t1: Any = 0.1, t2: Any = None) -> Union[_Signal, Any]:
    """Three `lag`s in a row. It takes `t1` seconds, or `t2` on the way down."""

def lag3ud(value: Any, /, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> Union[_Signal, Any]:
    """Three `lag`s in a row. It has a time up and a time down."""

def lagud(value: Any, /, lagTimeU: Any = 0.1, lagTimeD: Any = 0.1) -> Union[_Signal, Any]:
    """Follow the signal along an exponential curve. It has a time up and a time down."""

def last(value: Any, /) -> Union[_Signal, Any]:
    """Its last item."""

def lcm(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The least common multiple."""

def leftShift(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """Its bits, moved up."""

def lincurve(value: Any, /, inMin: Any = 0, inMax: Any = 1, outMin: Any = 0, outMax: Any = 1, curve: Any = -4, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Like `linlin`, along a curve as an envelope's."""

def linexp(value: Any, /, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Like `linlin`, with equal steps becoming equal ratios. The result cannot reach 0."""

def linlin(value: Any, /, inMin: Any, inMax: Any, outMin: Any, outMax: Any, clip: Any = 'minmax') -> Union[_Signal, Any]:
    """Map one range to another in a straight line, after clipping it as `prune` does."""

def linrand(value: Any, /) -> Union[_Signal, Any]:
    """Random, from 0 to the signal, and likelier near 0."""

def log(value: Any, /) -> Union[_Signal, Any]:
    """The natural logarithm."""

def log10(value: Any, /) -> Union[_Signal, Any]:
    """The logarithm to base 10."""

def log2(value: Any, /) -> Union[_Signal, Any]:
    """The logarithm to base 2."""

def madd(value: Any, /, mul: Any = 1, add: Any = 0) -> Union[_Signal, Any]:
    """The signal times `mul`, plus `add`, in one UGen."""

def max(value: Any, /, expr: Any = 0) -> Union[_Signal, Any]:
    """The greater of the two."""

def maxItem(value: Any, /) -> Union[_Signal, Any]:
    """The greatest of its items."""

def mean(value: Any, /) -> Union[_Signal, Any]:
    """The average of its items."""

def midicps(value: Any, /) -> Union[_Signal, Any]:
    """From a MIDI note to Hz."""

def midiratio(value: Any, /) -> Union[_Signal, Any]:
    """From semitones to a ratio."""

def min(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The lesser of the two."""

def minItem(value: Any, /) -> Union[_Signal, Any]:
    """The least of its items."""

def minNyquist(value: Any, /) -> Union[_Signal, Any]:
    """Keep a frequency to half the sample rate."""

def minval(value: Any, /) -> Union[_Signal, Any]:
    """The lowest value of an LFGauss, which depends on its width."""

def mirror(value: Any, /) -> Union[_Signal, Any]:
    """Its items, and then back to the first."""

def mirror1(value: Any, /) -> Union[_Signal, Any]:
    """Like `mirror`, without the first again, so that it can be repeated."""

def mix(value: Any, /, channel_count: Any = 1) -> Union[_Signal, Any]:
    """Sum all its channels to so many, taking them in turn."""

def mod(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The remainder."""

def moddif(value: Any, /, that: Any = 0, mod: Any = 1) -> Union[_Signal, Any]:
    """The distance to `that` on a circle of length `mod`."""

def ne(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """1 where the two differ, and otherwise 0."""

def neg(value: Any, /) -> Union[_Signal, Any]:
    """The signal with its sign turned."""

def normalize(value: Any, /, min: Any = 0, max: Any = 1) -> Union[_Signal, Any]:
    """Scaled so that its least item is `min` and its greatest `max`."""

def normalizeSum(value: Any, /) -> Union[_Signal, Any]:
    """Scaled so that its items add up to 1."""

def not_(value: Any, /) -> Union[_Signal, Any]:
    """1 where the signal is 0 or less, and otherwise 0."""

def numChannels(value: Any, /) -> Union[_Signal, Any]:
    """How many channels a signal or a LocalBuf has."""

def numFrames(value: Any, /) -> Union[_Signal, Any]:
    """A LocalBuf's length."""

def octcps(value: Any, /) -> Union[_Signal, Any]:
    """From octaves to Hz."""

def poll(value: Any, /, trig: Any = 10, label: Any = None, trigid: Any = -1) -> Union[_Signal, Any]:
    """Print its value at each trigger, or so many times a second, and pass it on."""

def pow(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The power, which is negative for a negative signal."""

def product(value: Any, /) -> Union[_Signal, Any]:
    """Its items, multiplied together."""

def prune(value: Any, /, min: Any, max: Any, type: Any = None) -> Union[_Signal, Any]:
    """Clip it at both ends for "minmax", at one for "min" or "max", and otherwise not at all."""

def pvcalc(value: Any, /, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> Union[_Signal, Any]:
    """Change an FFT chain by `func(magnitudes, phases)`, which returns both or the first."""

def pvcalc2(value: Any, /, chain2: Any, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> Union[_Signal, Any]:
    """Like `pvcalc`, but `func` gets the magnitudes and phases of a second chain too."""

def pvcollect(value: Any, /, numframes: Any, func: Any, frombin: Any = 0, tobin: Any = None, zeroothers: Any = 0) -> Union[_Signal, Any]:
    """Change each bin by `func(magnitude, phase, bin, index)`, which returns both or the first."""

def raddeg(value: Any, /) -> Union[_Signal, Any]:
    """From radians to degrees."""

def ramp(value: Any, /) -> Union[_Signal, Any]:
    """The signal, clipped to between 0 and 1."""

def rand(value: Any, /) -> Union[_Signal, Any]:
    """Random, from 0 to the signal."""

def rand2(value: Any, /) -> Union[_Signal, Any]:
    """Random, from minus the signal to the signal."""

def range(value: Any, /, lo: Any = 0, hi: Any = 1) -> Union[_Signal, Any]:
    """Scale a UGen's usual range, -1 to 1 or 0 to 1, to between `lo` and `hi`."""

def rate(value: Any, /) -> Union[_Signal, Any]:
    """One of "audio", "control", "scalar" and "demand". Of several channels, the fastest."""

def ratiomidi(value: Any, /) -> Union[_Signal, Any]:
    """From a ratio to semitones."""

def reciprocal(value: Any, /) -> Union[_Signal, Any]:
    """1 divided by it."""

def rectWindow(value: Any, /) -> Union[_Signal, Any]:
    """1 from 0 to 1, and 0 outside."""

def reverse(value: Any, /) -> Union[_Signal, Any]:
    """Its items, last first."""

def rightShift(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """Its bits, moved down."""

def ring1(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * b + a."""

def ring2(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * b + a + b."""

def ring3(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * a * b."""

def ring4(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * a * b - a * b * b."""

def rotate(value: Any, /, n: Any = 1) -> Union[_Signal, Any]:
    """Its items, moved so many places later, with the last coming round to the front."""

def round(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """The nearest multiple."""

def roundUp(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """The next multiple up."""

def rrand(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """Random, between the two."""

def sanitize(value: Any, /) -> Union[_Signal, Any]:
    """Put 0 where it is NaN, infinite or denormal."""

def scaleneg(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The signal, with its negative part scaled."""

def scramble(value: Any, /) -> Union[_Signal, Any]:
    """Its items, shuffled once as the graph is built."""

def scurve(value: Any, /) -> Union[_Signal, Any]:
    """An S from 0 to 1."""

def set(value: Any, /, values: Any, offset: Any = 0) -> Union[_Signal, Any]:
    """Write values into a LocalBuf as the synth starts, and return the buffer."""

def sign(value: Any, /) -> Union[_Signal, Any]:
    """-1, 0 or 1."""

def signalRange(value: Any, /) -> Union[_Signal, Any]:
    """What `range` takes it for: "unipolar", from 0 to 1, or "bipolar"."""

def sin(value: Any, /) -> Union[_Signal, Any]:
    """The sine, of radians."""

def sinh(value: Any, /) -> Union[_Signal, Any]:
    """The hyperbolic sine."""

def size(value: Any, /) -> Union[_Signal, Any]:
    """How many items it has. As in sclang, a single signal has 0."""

def slew(value: Any, /, up: Any = 1, down: Any = 1) -> Union[_Signal, Any]:
    """Let it rise and fall by at most so much a second."""

def snap(value: Any, /, resolution: Any = 1, margin: Any = 0.05, strength: Any = 1) -> Union[_Signal, Any]:
    """Round it only where it is within `margin` of a multiple."""

def softRound(value: Any, /, resolution: Any = 1, margin: Any = 0.05, strength: Any = 1) -> Union[_Signal, Any]:
    """Round it except where it is within `margin` of a multiple."""

def softclip(value: Any, /) -> Union[_Signal, Any]:
    """A saturation that leaves -0.5 to 0.5 as it is."""

def sqrdif(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """(a - b) ** 2."""

def sqrsum(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """(a + b) ** 2."""

def sqrt(value: Any, /) -> Union[_Signal, Any]:
    """The square root, which is negative for a negative signal."""

def squared(value: Any, /) -> Union[_Signal, Any]:
    """The square."""

def stutter(value: Any, /, n: Any = 2) -> Union[_Signal, Any]:
    """The older name of `dupEach`."""

def sum(value: Any, /, function: Any = None) -> Union[_Signal, Any]:
    """All its channels in one. `ug.Mix` sums stereo voices to stereo, as sclang's `sum` does.

    With a function, it is the `ug.Mix` of what that gives for each item.
    """

def sum3rand(value: Any, /) -> Union[_Signal, Any]:
    """Random, to either side of 0, in a bell curve."""

def sumsqr(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """a * a + b * b."""

def tan(value: Any, /) -> Union[_Signal, Any]:
    """The tangent, of radians."""

def tanh(value: Any, /) -> Union[_Signal, Any]:
    """The hyperbolic tangent: a smooth saturation."""

def thresh(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """The signal, but 0 below the threshold."""

def triWindow(value: Any, /) -> Union[_Signal, Any]:
    """A triangle from 0 to 1."""

def trunc(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """The next multiple down."""

def unbubble(value: Any, /) -> Union[_Signal, Any]:
    """Its item if it has only one, and otherwise itself."""

def unipolar(value: Any, /, mul: Any = 1) -> Union[_Signal, Any]:
    """Scale a UGen's usual range to between 0 and `mul`."""

def unsignedRightShift(value: Any, /, expr: Any) -> Union[_Signal, Any]:
    """Its bits, moved down without the sign."""

def varlag(value: Any, /, time: Any = 0.1, curvature: Any = 0, warp: Any = 5, start: Any = None) -> Union[_Signal, Any]:
    """Follow the signal in a straight line or along one of an envelope's curves."""

def wchoose(value: Any, /, weights: Any) -> Union[_Signal, Any]:
    """Like `choose`, with a weight for each item."""

def welWindow(value: Any, /) -> Union[_Signal, Any]:
    """Half a sine from 0 to 1."""

def wrap(value: Any, /, lo: Any = 0, hi: Any = 1) -> Union[_Signal, Any]:
    """Where it passes `lo` or `hi`, bring it back in from the other.

    As in sclang, plain whole numbers reach `hi`.
    """

def wrap2(value: Any, /, expr: Any = 1) -> Union[_Signal, Any]:
    """Wrapped to between -b and b."""

def wrapAt(value: Any, /, index: Any) -> Union[_Signal, Any]:
    """Like `at`, going round past either end."""

def wrapExtend(value: Any, /, length: Any) -> Union[_Signal, Any]:
    """Its items, repeated or cut to a length."""
