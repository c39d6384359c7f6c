/* A lane assistant on two subsystems and a TDMA bus. It uses most of the language. */
system LaneAssist
timeUnit us                          // the unit of bare times, and the resolution

ecuType Small { cost 14 memory 256 }
ecuType Large { cost 38 }            // no memory: unlimited

subsystem Front {
    maxEcus 3                        // existing ECUs included
    ecu Camera : Small, Large        // an existing ECU, and the types that it may get
    count Large 0..1                 // least and most ECUs of one type
}
subsystem Rear { maxEcus 2 }

bus tdma Backbone { slots 10 slotLength 250 }

task Detect {
    period 10ms
    deadline 8ms                     // default: the period
    wcet Small: 2.5ms, Large: 900    // a type left out cannot run the task
    memory 64                        // or per type, like wcet
    on Camera                        // a subsystem or an existing ECU
}
task Plan { period 20ms wcet 3ms notOn Rear }
task Steer { period 20ms wcet 1ms on Rear }

message Lanes from Detect to Plan, Steer {
    transmission 200
    deadline 5ms                     // default: the sender's period
    slots 1, 6                       // reserved, counted from 1
    notSlots 2
}
message Angle from Plan to Steer { transmission 120 }

chain Steering { path Detect -> Lanes -> Plan -> Angle -> Steer deadline 90ms }

together Detect, Plan                // one subsystem
apart Plan, Steer                    // pairwise different subsystems

allocation Optimized {
    ecu Camera in Front : Small { Detect, Plan }    // highest priority first
    ecu Rear1 in Rear : Small { Steer }             // no existing ECU has this name: a new one
    send Lanes slots 1, 6
    send Angle slots 3
}
