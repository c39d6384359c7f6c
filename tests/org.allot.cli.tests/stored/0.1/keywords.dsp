// Its names became keywords after release 0.1.
system caveat
timeUnit ms
ecuType cores { cost 10 memory 100 }
ecuType speed { cost 25 }
subsystem connects { maxEcus 2 ecu scheduler }
subsystem maxLoad { maxEcus 1 }
bus can bitRate
task frame { period 10 wcet 2 memory 30 on scheduler }
task let { period 20 wcet 9 on connects }
task reserve { period 10 wcet 3 on maxLoad }
task jitter { period 40 wcet 1 on maxLoad }
task sameEcu { period 50 deadline 30 wcet 2 }
message size from frame to reserve, jitter { transmission 1 }
message after from let to jitter { transmission 2 }
chain priority { path frame -> size -> reserve deadline 40 }
together frame, let, sameEcu
apart let, reserve

allocation Optimized {
    ecu scheduler in connects : cores { frame, let, sameEcu }
    ecu maxLoad1 in maxLoad : cores { reserve, jitter }
    send size
    send after
}
