// Runs the parts of an .scd file and keeps the SynthDefs that they build. It is added to the class
// library of one sclang process, which it also keeps from starting or reaching any server.
SctkLoader {
	classvar <isRunning = false, <sampleRate, <>building;
	classvar defs, routines, hasBooted = false;

	*run { |folder, count, rate|
		var read = { |name| File.readAllString(folder +/+ name) }, path = read.("path");
		isRunning = true;
		sampleRate = rate;
		defs = List.new;
		routines = List.new;
		SynthDef.addDependant({ |class, what, def| if(what == \synthDefReady) { this.keep(def) } });
		count.do { |index|
			var function, environment = currentEnvironment;
			this.report("part", index);
			thisProcess.nowExecutingPath = path;
			function = read.(index.asString ++ ".scd").compile;
			this.report("compiled");
			// A routine has an environment of its own, and one that it pushes is meant to last.
			fork { function.value; environment = currentEnvironment };
			this.finishRoutines;
			currentEnvironment = environment;
		};
		this.boot(Server.default);
		this.finishRoutines;
		defs.do { |def, index|
			building = def;
			try {
				File.use(folder +/+ index.asString ++ ".scsyndef", "wb", _.write(def.asBytes));
			} { |error| this.failed(error) };
		};
		this.report("done", defs.size);
	}

	*report { |... fields|
		("\n@sctk\t" ++ fields.collect { |each| each.asString.tr($\n, $ ).tr($\t, $ ) }.join("\t")).postln
	}

	*boot { |server|
		if(hasBooted.not) { hasBooted = true; fork { ServerBoot.run(server); ServerTree.run(server) } }
	}

	// Those that Function:play, JITLib and the meters make for themselves are nobody's instruments.
	*keep { |def|
		var name = def.name.asString;
		building = nil;
		if(["temp__", "system_"].any(name.beginsWith(_)).not and: { this.isStock(def.func.def).not }) {
			defs.add(def);
			this.report("built", name);
		}
	}

	// The number of a Buffer or a Bus has been asked for, which no server will know.
	*noteUse { |thing|
		if(building.notNil and: { UGen.buildSynthDef === building }) {
			this.report("uses", building.name, thing.class.name)
		}
	}

	// A function is called once. Those of the class library would play patterns.
	*schedule { |item|
		case
		{ isRunning.not } { }
		{ item.isKindOf(Function) } { if(this.isStock(item.def).not) { fork { item.value(0, 0, thisThread.clock) } } }
		{ item.isKindOf(Routine) } { if(routines.every { |each| each[0] !== item }) { this.enqueue(item) } }
	}

	// Whether a function was written in SuperCollider's own classes, other than to wrap a user's.
	*isStock { |code|
		while { code.context.notNil } { code = code.context };
		^code.isKindOf(Method) and: { [Interpreter, Meta_GraphBuilder].includes(code.ownerClass).not }
			and: { code.filenameSymbol.asString.beginsWith(Platform.classLibraryDir) }
	}

	*enqueue { |routine|
		routine.exceptionHandler = { |error| this.failed(error); nil.alwaysYield };
		routines.add([routine, 0]);
		^routine
	}

	// No clock runs. The routines take turns, and those that play on and on are dropped.
	*finishRoutines {
		var routine, beat, wait, turns = 2000, lastBeat = 60, done = 6;
		while { routines.notEmpty and: { turns > 0 } } {
			#routine, beat = routines.removeAt(0);
			wait = routine.next(beat);
			if(wait.isNumber) { beat = beat + wait };
			if(routine.state != done and: { beat <= lastBeat }) { routines.add([routine, beat]) };
			turns = turns - 1;
		};
		routines.clear;
	}

	*failed { |error|
		var selector = "", text = error.tryPerform(\errorString) ? error;
		if(error.isKindOf(DoesNotUnderstandError)) {
			selector = error.selector;
			text = "% does not understand '%'".format(error.receiver.asString.keep(60), selector);
		};
		this.report("error", building !? (_.name) ? "", selector, text);
		building = nil;
	}
}

+ UGen {
	*buildSynthDef_ { |def| buildSynthDef = def; def !? { SctkLoader.building = def; SctkLoader.report("building") } }
}

// A user's startup file commonly boots a server.
+ Platform {
	loadStartupFiles { }
}

+ NetAddr {
	sendRaw { }
	sendMsg { }
	sendBundle { }
	prConnect { }
}

+ Server {
	*killAll { }
	boot { SctkLoader.boot(this) }
	bootServerApp { }
	bootInProcess { }
	bootSync { }
	quit { }
	sync { }
	sendMsgSync { }
	connectSharedMemory { }
	startAliveThread { }
	reboot { |func| this.waitForBoot(func) }
	waitForBoot { |onComplete| this.boot.doWhenBooted(onComplete) }
	doWhenBooted { |onComplete| fork { onComplete.value(this) } }
	// Not while it is being made, when that would keep it from getting its default group.
	serverRunning { ^SctkLoader.isRunning and: { defaultGroup.notNil } }
	hasBooted { ^this.serverRunning }
	sampleRate { ^SctkLoader.sampleRate }
}

+ SystemClock {
	*sched { |delta, item| SctkLoader.schedule(item) }
	*schedAbs { |time, item| SctkLoader.schedule(item) }
}

+ AppClock {
	*sched { |delta, item| SctkLoader.schedule(item) }
	*schedAbs { |time, item| SctkLoader.schedule(item) }
}

+ TempoClock {
	sched { |delta, item| SctkLoader.schedule(item) }
	schedAbs { |beat, item| SctkLoader.schedule(item) }
}

// It learns its size from the file's header, and its actions are called as if a server had replied.
+ Buffer {
	bufnum { SctkLoader.noteUse(this); ^bufnum }
	allocRead { |argpath, startFrame = 0, numFrames = -1, completionMessage|
		this.allocReadChannel(argpath, startFrame, numFrames, nil, completionMessage)
	}
	allocReadChannel { |argpath, startFrame = 0, numFrames = -1, channels, completionMessage|
		var file = SoundFile.new;
		path = argpath;
		if(File.exists(path) and: { file.openRead(path) }) {
			this.numFrames = file.numFrames - (startFrame ? 0);
			if((numFrames ? 0) > 0) { this.numFrames = min(numFrames, this.numFrames) };
			numChannels = if(channels.asArray.isEmpty) { file.numChannels } { channels.asArray.size };
			sampleRate = file.sampleRate;
			file.close;
		};
		completionMessage.value(this);
		this.updateInfo(doOnInfo);
	}
	read { |argpath, fileStartFrame, numFrames, bufStartFrame, leaveOpen, action| this.updateInfo(action) }
	readChannel { |argpath, fileStartFrame, numFrames, bufStartFrame, leaveOpen, channels, action|
		this.updateInfo(action)
	}
	updateInfo { |action| action !? { fork { action.value(this) } } }
}

+ Bus {
	index {
		if(rate != \audio or: { index.isNil } or: { index >= server.options.firstPrivateBus }) {
			SctkLoader.noteUse(this)
		};
		^index
	}
	ar { |numChannels, offset = 0|
		var signal = this.sctkRead(numChannels, offset);
		^if(rate == \audio) { signal } { K2A.ar(signal) }
	}
	kr { |numChannels, offset = 0|
		var signal = this.sctkRead(numChannels, offset);
		^if(rate == \audio) { A2K.kr(signal) } { signal }
	}
	sctkRead { |count, offset|
		^In.perform(UGen.methodSelectorForRate(rate), this.index + offset, count ? numChannels)
	}
}

+ MIDIClient {
	*init { |inports, outports, verbose| this.list; initialized = true }
	*list { sources = []; destinations = [] }
	*restart { }
	*disposeClient { }
}

+ MIDIIn {
	*connectAll { |verbose| }
	*disconnectAll { }
	*connect { |inport, device| }
	*disconnect { |inport, device| }
}

+ MIDIOut {
	*new { |port, uid| ^super.newCopyArgs(port, uid ? 0) }
	*newByName { ^this.new(0) }
	*connectByUID { }
	*disconnectByUID { }
	send { }
	sysex { }
}

+ HID {
	*findAvailable { ^available = IdentityDictionary.new }
}

+ Quarks {
	*install { }
	*update { }
}

+ Score {
	recordNRT { }
}

+ SynthDef {
	doSend { }
	load { }
	writeDefFile { }
	store { |libname| this.add(libname) }
	storeOnce { |libname| this.add(libname) }
}

+ Function {
	fork { ^SctkLoader.enqueue(Routine(this, 16384)) }
	defer { this.fork }
}

+ Task {
	play { SctkLoader.enqueue(originalStream) }
}

+ Interpreter {
	compileFile { |path|
		var function, text = File.readAllString(path);
		SctkLoader.report("file", path);
		function = this.compile(if(text.beginsWith("#!")) { "//" ++ text } { text });
		SctkLoader.report("compiled");
		^function
	}
}

+ Routine {
	play { SctkLoader.enqueue(this) }
}
