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
			defs.add(def)
		}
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
	*buildSynthDef_ { |def| buildSynthDef = def; def !? { SctkLoader.building = def } }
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
